import { TEXT_LIMITS } from './limits.js';

const TOKEN = /\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\[[BIL];|[\w.+-]+|[{}[\]:,])\s*/sy;
const NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[bslfd]?$/i;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** Reads SNBT, and so also JSON, into plain values. Throws a `SyntaxError`. */
export function parseSnbt(source: string): unknown {
  let offset = 0;
  let token = '';

  function advance(): string {
    const taken = token;
    TOKEN.lastIndex = offset;
    token = TOKEN.exec(source)?.[1] ?? '';
    if (token) offset = TOKEN.lastIndex;
    return taken;
  }

  function fail(): never {
    throw new SyntaxError(`not valid JSON or SNBT near character ${offset}`);
  }

  function items<T>(closer: string, item: () => T): T[] {
    const all: T[] = [];
    while (token !== closer) {
      all.push(item());
      if (token !== closer && advance() !== ',') fail();
    }
    advance();
    return all;
  }

  function value(depth: number): unknown {
    if (depth > TEXT_LIMITS.depth) fail();
    const first = advance();
    if (first.startsWith('[')) return items(']', () => value(depth + 1));
    if (first === '{') return Object.fromEntries(items('}', () => entry(depth + 1)));
    if (first === 'true' || first === 'false') return first === 'true';
    const number = Number(NUMBER.exec(first)?.[1]);
    return Number.isFinite(number) ? number : string(first);
  }

  function entry(depth: number): [string, unknown] {
    const key = string(advance());
    return advance() === ':' ? [key, value(depth)] : fail();
  }

  function string(typed: string): string {
    if (!/^["']/.test(typed)) return /^[\w.+-]/.test(typed) ? typed : fail();
    return typed
      .slice(1, -1)
      .replace(/\\(u[0-9a-fA-F]{4}|.)/gs, (_, code: string) =>
        code.length > 1
          ? String.fromCharCode(parseInt(code.slice(1), 16))
          : (ESCAPES[code] ?? code),
      );
  }

  advance();
  const result = value(0);
  return token === '' && offset === source.length ? result : fail();
}
