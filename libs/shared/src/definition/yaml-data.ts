import { isAlias, isScalar, isSeq, type Alias, type ParsedNode, type YAMLMap } from 'yaml';
import { entriesOf, isMapping, origins, type Entry, type Origin } from './field.js';
import { LIMITS } from './limits.js';
import { quote } from './spelling.js';

export type Report = (
  kind: 'errors' | 'warnings',
  offset: number,
  message: string,
  field?: string,
) => void;

const QUOTE_IT = 'If it is part of the value, put the value in quotes.';

/** Turns parsed YAML into plain data, and reports what YAML would silently take out of a value. */
export class PlainData {
  private readonly anchors = new Map<string, { value: unknown; size: number }>();
  /** The mappings under top-level keys that are given more than once. */
  private readonly joined = new Map<string, Map<string, Entry>>();
  private readonly aliased: Set<string>;
  /** Values made so far, and how many of them aliases stand for. */
  private size = 0;
  private aliasedSize = 0;

  constructor(
    private readonly text: string,
    private readonly lineAt: (offset: number) => number,
    private readonly report: Report,
  ) {
    this.aliased = new Set(text.match(/(?<=\*)[^\s,[\]{}]+/g));
  }

  of(node: ParsedNode | null, path = ''): unknown {
    if (!node) return null;
    if (isAlias(node)) return this.ofAlias(node, path);
    const sizeBefore = this.size++;
    const { anchor, tag, range } = node;

    let value: unknown;
    if (isScalar(node)) {
      const isNull = node.type === 'PLAIN' && !tag && /^(|~|null|Null|NULL)$/.test(node.source);
      value = isNull ? null : node.source;
    } else if (isSeq(node)) {
      const items = node.items.map((item, index) => this.entry(`${index}`, item, item, path));
      value = remember(
        items.map((item) => item.value),
        items,
      );
    } else value = this.ofMap(node, path);

    if (anchor) this.anchors.set(anchor, { value, size: this.size - sizeBefore });
    // `format: &6Sale today` is an anchor and the word "today".
    if (anchor && isScalar(node) && !this.aliased.has(anchor)) {
      const message = `YAML takes ${quote(`&${anchor}`)} as an anchor. ${QUOTE_IT}`;
      this.report('errors', range[0], message, path);
    }
    if (tag?.startsWith('!')) {
      this.report('errors', range[0], `YAML takes ${quote(tag)} as a tag. ${QUOTE_IT}`, path);
    }
    return value;
  }

  private ofAlias({ source, range }: Alias.Parsed, path: string): unknown {
    const anchor = this.anchors.get(source);
    if (!anchor) {
      const message = `YAML takes ${quote(`*${source}`)} as an alias, and it has no anchor.`;
      this.report('errors', range[0], `${message} ${QUOTE_IT}`, path);
      return null;
    }
    if (this.aliasedSize > LIMITS.aliasedValues) return null;
    this.size += anchor.size;
    this.aliasedSize += anchor.size;
    if (this.aliasedSize <= LIMITS.aliasedValues) return anchor.value;
    this.report('errors', range[0], `Aliases repeat more than ${LIMITS.aliasedValues} values.`);
    return null;
  }

  private ofMap(map: YAMLMap.Parsed, path: string): object {
    const own = new Map<string, Entry>();
    const inherited = new Map<string, Entry>();
    for (const pair of map.items) {
      const key = isScalar(pair.key) ? pair.key.source : this.of(pair.key, path);
      if (typeof key !== 'string') {
        const message = 'A key must be text. Put quotes around text that starts with { or [.';
        this.report('errors', pair.key.range[0], message, path);
        continue;
      }
      const entry = this.entry(key, pair.key, pair.value, path);
      const bases = [entry.value].flat();
      if (key === '<<' && bases.every(isMapping)) {
        for (const base of bases.reverse().flatMap(entriesOf)) inherited.set(base.key, base);
      } else this.add(own, entry, pair.key.range[0], path);
    }
    for (const [key, inner] of path === '' ? this.joined : []) {
      own.set(key, { ...own.get(key), key, value: mappingOf([...inner.values()]) });
    }
    return mappingOf([...inherited.values(), ...own.values()]);
  }

  private add(entries: Map<string, Entry>, entry: Entry, offset: number, path: string): void {
    const earlier = entries.get(entry.key);
    entries.set(entry.key, entry);
    if (!earlier) return;
    const twice = `This key is also on line ${earlier.line}`;
    // Pasting one file below another repeats `countdowns:`, and both parts are meant.
    if (path === '' && isMapping(earlier.value) && isMapping(entry.value)) {
      const joined = this.joined.get(entry.key) ?? byKey(entriesOf(earlier.value));
      for (const inner of entriesOf(entry.value)) this.add(joined, inner, offset, entry.key);
      this.joined.set(entry.key, joined);
      this.report('warnings', offset, `${twice}. The two are joined.`, entry.key);
    } else {
      this.report('warnings', offset, `${twice}. Only this one is used.`, join(path, entry.key));
    }
  }

  private entry(key: string, start: ParsedNode, node: ParsedNode | null, path: string): Entry {
    const value = this.of(node, start === node ? `${path}[${key}]` : join(path, key));
    const entry: Entry = { key, value, line: this.lineAt(start.range[0]) };
    if (isScalar(node) && node.type === 'PLAIN') {
      const after = this.text.slice(node.range[1], node.range[1] + 80);
      const comment = /^ *(#[^\s#].*)/.exec(after)?.[1];
      if (comment) entry.comment = comment;
    }
    return entry;
  }
}

function byKey(entries: Entry[]): Map<string, Entry> {
  return new Map(entries.map((entry) => [entry.key, entry]));
}

function mappingOf(entries: Entry[]): object {
  return remember(Object.fromEntries(entries.map(({ key, value }) => [key, value])), entries);
}

function remember(container: object, entries: Entry[]): object {
  const places = entries.map(({ key, line, comment }): [string, Origin] => [
    key,
    { line, comment },
  ]);
  origins.set(container, new Map(places));
  return container;
}

function join(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}
