import { COLOR_NAMES, nearestNamedColor, type Color } from '../color.js';
import type { Component } from '../component.js';
import { DECORATIONS } from '../style.js';
import { toSpans } from './spans.js';

export interface LegacyOptions {
  /** Write hex colours as `§x§r§r§g§g§b§b`, which Spigot and Paper read, instead of rounding. */
  hex?: boolean;
}

/** Text with `§` codes. Events and fonts are lost. */
export function toLegacy(component: Component, { hex = false }: LegacyOptions = {}): string {
  let legacy = '';
  let active = '';
  for (const { text, style } of toSpans(component)) {
    const decorations = DECORATIONS.map((key, i) => (style[key] ? `§${'klmno'[i]}` : ''));
    const codes = (style.color ? colorCode(style.color, hex) : '') + decorations.join('');
    // A colour code ends the decorations before it; otherwise that takes a reset.
    if (codes !== active) legacy += (style.color || active === '' ? '' : '§r') + codes;
    active = codes;
    legacy += text.replaceAll('§', '');
  }
  return legacy;
}

function colorCode(color: Color, hex: boolean): string {
  if (hex && color.startsWith('#')) return `§x${color.slice(1).replace(/./g, '§$&')}`;
  return `§${COLOR_NAMES.indexOf(nearestNamedColor(color)).toString(16)}`;
}
