import { TEXT_LIMITS } from '../limits.js';
import { isWordAmpersand, legacyCodeAt, urlOffsets, type LegacyCode } from './legacy-codes.js';

/** A place for a value: its index in the list that is given when rendering. */
export type Slot = number;

/** Gives the slot for what stands between a placeholder's delimiters, unless it is unknown. */
export type SlotFinder = (body: string, typed: string, offset: number) => Slot | undefined;

export interface InlineOptions {
  readonly findSlot?: SlotFinder | undefined;
  /** Whether a backslash protects the next special character, as it does between tags. */
  readonly escapes?: boolean;
  readonly legacy?: boolean;
}

const ESCAPABLE = '\\<&%{$';

export type Piece = string | Slot | LegacyCode;

/** Splits text that holds no tags into literal text, placeholders and legacy codes. */
export function readInline(text: string, options: InlineOptions): Piece[] {
  const { findSlot, escapes, legacy } = options;
  const pieces: Piece[] = [];
  let literalStart = 0;
  let inUrl: Uint8Array | undefined;

  function specialAt(i: number): [piece: Slot | LegacyCode, length: number] | undefined {
    const character = text[i];
    if (legacy && (character === '&' || character === '§')) {
      const code = legacyCodeAt(text, i);
      if (!code) return undefined;
      inUrl ??= urlOffsets(text);
      const isText = character === '&' && (inUrl[i] || isWordAmpersand(text, i, literalStart));
      return isText ? undefined : [code, code.length];
    }
    const typed = findSlot && placeholderAt(text, i);
    if (!typed) return undefined;
    const slot = findSlot(typed.slice(character === '$' ? 2 : 1, -1), typed, i);
    return slot === undefined ? undefined : [slot, typed.length];
  }

  function endLiteral(end: number, nextStart: number): void {
    if (end > literalStart) pieces.push(text.slice(literalStart, end));
    literalStart = nextStart;
  }

  const escapable = escapes ? ESCAPABLE : '';

  for (let i = 0; i < text.length; i++) {
    if (text[i] === '\\' && i + 1 < text.length && escapable.includes(text.charAt(i + 1))) {
      endLiteral(i, ++i);
      continue;
    }
    const special = specialAt(i);
    if (!special) continue;
    endLiteral(i, i + special[1]);
    pieces.push(special[0]);
    i = literalStart - 1;
  }
  endLiteral(text.length, text.length);
  return pieces;
}

/** Splits text in which only placeholders have a meaning. */
export function readPlaceholders(text: string, findSlot?: SlotFinder): (string | Slot)[] {
  return readInline(text, { findSlot }) as (string | Slot)[];
}

/** What is spelt like a placeholder at `start`: `%…%`, `{…}` or `${…}`, beginning with a letter. */
function placeholderAt(text: string, start: number): string | undefined {
  const open = text.startsWith('${', start) ? start + 1 : start;
  const opener = text[open];
  if (opener !== '%' && opener !== '{') return undefined;
  if (!/[a-z_]/i.test(text.charAt(open + 1))) return undefined;

  const closer = opener === '%' ? '%' : '}';
  const limit = Math.min(text.length, open + TEXT_LIMITS.placeholderLength + 2);
  for (let i = open + 1; i < limit; i++) {
    if (text[i] === closer) return text.slice(start, i + 1);
    if (text[i] === opener || text[i] === '\n') break;
  }
  return undefined;
}
