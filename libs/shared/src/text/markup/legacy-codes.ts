import { COLOR_NAMES, type Color } from '../color.js';
import { DECORATIONS, type Decoration } from '../style.js';

export interface LegacyCode {
  /** A colour or a reset also ends the decorations that earlier codes began. */
  readonly code: Color | Decoration | 'reset';
  readonly length: number;
}

const CODE = /[&§](?:#([0-9a-f]{6})|x((?:[&§][0-9a-f]){6})|([0-9a-fk-or]))/iy;

/** The code that begins at `offset`: `&6`, `§6`, `&#rrggbb` or `&x&r&r&g&g&b&b`. */
export function legacyCodeAt(text: string, offset: number): LegacyCode | undefined {
  CODE.lastIndex = offset;
  const [typed, hex, spreadHex, letter = ''] = CODE.exec(text) ?? [];
  if (!typed) return undefined;
  const digits = (hex ?? spreadHex?.replace(/[&§]/g, ''))?.toLowerCase();
  const index = parseInt(letter, 36);
  const named = COLOR_NAMES[index] ?? DECORATIONS[index - parseInt('k', 36)] ?? 'reset';
  return { code: digits ? `#${digits}` : named, length: typed.length };
}

const ABBREVIATION = /(?<![\p{L}\p{N}])(\p{Lu}{1,2}&\p{Lu}s?|q&a)(?![\p{L}\p{N}])/u;
const NAMES_JOINED = /\p{L}&\p{Lu}\p{Ll}/u;

/**
 * Whether the `&` at `offset` is part of "Q&A" or "Rock&Roll". `from` is where the text since the
 * last code or placeholder begins.
 */
export function isWordAmpersand(text: string, offset: number, from: number): boolean {
  const before = /[^&]{0,3}$/.exec(text.slice(Math.max(from, offset - 3), offset))?.[0];
  const around = `${before}&${/^[^&]*/.exec(text.slice(offset + 1, offset + 4))?.[0]}`;
  return ABBREVIATION.test(around) || NAMES_JOINED.test(around);
}

/** The `/` or `?` that follows a host name. From there on, `&` belongs to the address. */
const AFTER_HOST = /(?::\/\/[^/?&\s]*|\w\.[a-z]{2,})[/?]\S*/gi;

/** Marks the offsets that lie in the path or query of a URL, but not a final `&r`. */
export function urlOffsets(text: string): Uint8Array {
  const marks = new Uint8Array(text.length);
  for (const { 0: url, index } of text.matchAll(AFTER_HOST)) {
    marks.fill(1, index, index + url.length - (url.endsWith('&r') ? 2 : 0));
  }
  return marks;
}
