import {
  Composer,
  Lexer,
  LineCounter,
  Parser,
  type CST,
  type Document,
  type YAMLError,
} from 'yaml';
import { decodeText, type SourceOptions } from './decode.js';
import { LIMITS } from './limits.js';
import { Problems, type Reading } from './problem.js';
import { PlainData, type Report } from './yaml-data.js';

/**
 * YAML or JSON as plain data that remembers its lines. Every scalar is a string or null, so that
 * `20:00`, `007` and `no` reach the reader of their key as they were typed.
 */
export function readYaml(
  content: Uint8Array | string,
  options: SourceOptions = {},
): Reading<unknown> {
  const problems = new Problems();
  const decoded = problems.adopt(decodeText(content, options));
  if (decoded === undefined) return problems.reading(undefined);

  const text = withoutPasteMarks(decoded);
  const lines = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lines.linePos(offset).line);
  const report: Report = (kind, offset, message, field = '') => {
    const { file } = options;
    problems.add(kind, { field, message, ...(file && { file }), line: lineAt(offset) });
  };

  const documents = parseDocuments(text, lines, report);
  const mistakes = documents.flatMap((document) => document.errors);
  // One tab throws off every line after it, so nothing else is worth saying.
  const tab = mistakes.length > 0 ? text.search(/^ *\t[ \t]*[^\s#]/m) : -1;
  if (tab >= 0) report('errors', tab, 'This line is indented with a tab. YAML needs spaces.');
  const reported = new Set<number>();
  for (const error of tab < 0 ? mistakes : []) {
    const line = lineAt(error.pos[0]);
    if (reported.has(line)) continue;
    reported.add(line);
    const source = text.slice(lines.lineStarts[line - 1], lines.lineStarts[line]);
    report('errors', error.pos[0], explain(error, source));
  }
  if (problems.errors.length > 0) return problems.reading(undefined);

  const data = new PlainData(text, lineAt, report);
  const values = documents.map((document) => data.of(document.contents));
  const [first, second] = documents.filter((_, index) => values[index] !== null);
  if (first && second) {
    report('errors', second.range[0], 'A second YAML document starts here. Remove the "---" line.');
  }
  return problems.reading(values.find((value) => value !== null) ?? null);
}

/** A web page leaves no-break spaces where YAML needs plain ones, and a chat leaves its fences. */
function withoutPasteMarks(text: string): string {
  return text
    .replace(/^[ \xa0-]*(?:[\w"'][\w."'-]{0,200}:[ \xa0]+)?/gm, (lead) =>
      lead.replaceAll('\xa0', ' '),
    )
    .replace(/^```(?:ya?ml|json)? *$/gm, '');
}

/** Parses a token at a time, so that a file nested without end is refused before it is built. */
function parseDocuments(text: string, lines: LineCounter, report: Report): Document.Parsed[] {
  if (hasTooManyEntries(text)) {
    report('errors', 0, `The file has more than ${LIMITS.fileEntries} keys and list items.`);
    return [];
  }
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    // Beside its collections, the stack holds the document and the scalar in hand.
    if (parser.stack.length > LIMITS.nesting + 2) {
      report('errors', parser.offset, `This is nested more than ${LIMITS.nesting} levels deep.`);
      return [];
    }
  }
  tokens.push(...parser.end());
  return [...new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokens)];
}

/** Each entry takes a kilobyte to parse, so they are counted first, by the marks that part them. */
function hasTooManyEntries(text: string): boolean {
  if (text.length <= LIMITS.fileEntries) return false;
  let [entries, lexemes] = [0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    if (lexeme === ':' || lexeme === '-' || lexeme === ',') entries++;
    if (entries > LIMITS.fileEntries || ++lexemes > 10 * LIMITS.fileEntries) return true;
  }
  return false;
}

function explain({ code, message }: YAMLError, line: string): string {
  if (code === 'BAD_DQ_ESCAPE') return `${message}. Double the backslash, or use single quotes.`;
  const needsQuotes = /(:|-) +([*&!%@`{[]|[^"'\s].*: )/.test(line);
  const hint = needsQuotes
    ? ' Put quotes around a value that starts with * & ! % @ { or [, or that contains ": ".'
    : ' Check the indentation and the quotes here and on the line above.';
  return `This is not valid YAML: ${message}.${hint}`;
}
