import { hexColor, rgbOf } from '../color.js';
import type { Component } from '../component.js';
import type { Style } from '../style.js';
import { toPlain, toSpans } from './spans.js';

/** Escaped `<span>` elements with inline styles. A hover becomes a title; nothing is clickable. */
export function toHtml(component: Component): string {
  return toSpans(component)
    .map(({ text, style }) => {
      const attributes = Object.entries({
        class: style.obfuscated && 'obfuscated',
        style: cssOf(style),
        title: style.hover?.action === 'show_text' && toPlain(style.hover.text),
      })
        .map(([name, value]) => (value ? ` ${name}="${escapeHtml(value)}"` : ''))
        .join('');
      const html = escapeHtml(text).replaceAll('\n', '<br>');
      return attributes ? `<span${attributes}>${html}</span>` : html;
    })
    .join('');
}

function cssOf({ color, bold, italic, underlined, strikethrough }: Style): string {
  const lines = [underlined && 'underline', strikethrough && 'line-through'].filter(Boolean);
  return [
    color && `color:${hexColor(rgbOf(color))}`,
    bold && 'font-weight:bold',
    italic && 'font-style:italic',
    lines.length > 0 && `text-decoration:${lines.join(' ')}`,
  ]
    .filter(Boolean)
    .join(';');
}

const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&${ENTITIES[character] ?? '#39'};`);
}
