import type { Reader } from './reader.js';

const SPACE = /\s*/y;

/**
 * Reads SNBT as plain data, dropping the numbers' type suffixes.
 * Before 1.21.5 (`isModern`), strings have no escapes beyond the quote and the backslash.
 */
export function readSnbt(reader: Reader, isModern: boolean): any {
  const items = <T>(close: string, read: () => T) => {
    const all: T[] = [];
    for (reader.match(SPACE); !reader.skip(close); reader.match(SPACE)) {
      if (all.length > 0) reader.expect(',');
      reader.match(SPACE);
      all.push(read());
    }
    return all;
  };
  const string = () => (isModern && reader.peek() === '"' ? escaped(reader) : reader.string());
  const entry = () => {
    const key = string() || reader.fail('Expected key');
    reader.expect(':');
    reader.match(SPACE);
    return [key, value()];
  };
  const value = (): any => {
    if (reader.skip('{')) return Object.fromEntries(items('}', entry));
    if (reader.match(/\[([BIL];)?/y)) return items(']', value);
    if (reader.peek() === '"' || reader.peek() === "'") return string();
    const word = reader.string() || reader.fail('Expected value');
    if (/^-?[\d.]+(e[+-]?\d+)?[bslfd]?$/i.test(word)) return parseFloat(word);
    return word === 'true' || word === 'false' ? word === 'true' : word;
  };
  return value();
}

function escaped(reader: Reader): string {
  const quoted = reader.match(/"(?:[^"\\]|\\["\\bfnrt]|\\u[0-9a-fA-F]{4})*"/y);
  if (!quoted) reader.fail('Invalid string contents');
  return quoted.includes('\\') ? JSON.parse(quoted) : quoted.slice(1, -1);
}
