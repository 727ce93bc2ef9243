import { channelsOf, COLOR_NAMES, nearestNamedColor, rgbOf, type Color } from '../color.js';
import type { Component } from '../component.js';
import { DECORATIONS, type Decoration } from '../style.js';
import { toSpans } from './spans.js';

export interface AnsiOptions {
  /** Bits of colour, as Node's `getColorDepth()` gives them: 1 (none), 4, 8 or 24 (the default). */
  colorDepth?: number;
}

const DECORATION_CODES: Record<Decoration, number> = {
  bold: 1,
  italic: 3,
  underlined: 4,
  obfuscated: 5,
  strikethrough: 9,
};

/** In the order of `COLOR_NAMES`. */
const COLOR_CODES = [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];

/** Text for a terminal. Control characters in it are dropped, so it cannot drive the terminal. */
export function toAnsi(component: Component, { colorDepth = 24 }: AnsiOptions = {}): string {
  return toSpans(component)
    .map(({ text, style }) => {
      const safe = text.replace(/[^\P{Cc}\n\t]/gu, '');
      if (colorDepth <= 1) return safe;
      const codes = [
        ...(style.color ? [colorCode(style.color, colorDepth)] : []),
        ...DECORATIONS.filter((key) => style[key]).map((key) => DECORATION_CODES[key]),
      ];
      return codes.length > 0 ? `\x1b[${codes.join(';')}m${safe}\x1b[0m` : safe;
    })
    .join('');
}

function colorCode(color: Color, colorDepth: number): string {
  const channels = channelsOf(rgbOf(color));
  if (colorDepth >= 24) return `38;2;${channels.join(';')}`;
  if (colorDepth < 8) return String(COLOR_CODES[COLOR_NAMES.indexOf(nearestNamedColor(color))]);
  return `38;5;${16 + channels.reduce((cube, channel) => cube * 6 + Math.round(channel / 51), 0)}`;
}
