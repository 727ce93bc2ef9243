import type { Syntax } from '../tags/tag-sets.js';

/** Splits the inside of a tag into its name and arguments, still quoted. */
export function splitTag(inside: string, syntax: Syntax): string[] {
  const parts: string[] = [];
  let start = 0;
  let quote = '';
  for (let i = 0; i < inside.length; i++) {
    const [character, next] = [inside.charAt(i), inside.charAt(i + 1)];
    if (character === '\\') {
      const isEscapedColon = syntax === 'simplified' && next === ':';
      if (next === '\\' || next === (quote || '<') || isEscapedColon) i++;
    } else if (quote) {
      if (character === quote) quote = '';
    } else if (isQuote(character)) {
      quote = character;
    } else if (character === ':' && !inside.startsWith('//', i + 1)) {
      parts.push(inside.slice(start, i));
      start = i + 1;
    }
  }
  return [...parts, inside.slice(start)];
}

export function unquote(typed: string, syntax: Syntax): string {
  const part = syntax === 'simplified' ? typed.replaceAll('\\:', ':') : typed;
  const quote = part.charAt(0);
  if (!isQuote(quote) || part.length === 1) return part;
  const inside = part.slice(1, isQuote(part.slice(-1)) ? -1 : undefined);
  return inside.replace(quote === "'" ? /\\(['\\])/g : /\\(["\\])/g, '$1');
}

function isQuote(character: string): boolean {
  return character === "'" || character === '"';
}
