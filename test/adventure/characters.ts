import { NAMED_COLORS } from '#shared/text/index.js';

const STYLE_KEYS = new Set(
  `color shadow_color bold italic underlined strikethrough obfuscated font insertion
   click_event hover_event clickEvent hoverEvent`.split(/\s+/),
);

/** Keys that say what would be assumed without them. */
const DEFAULTS = { interpret: false, plain: false, count: 1, atlas: 'minecraft:blocks' };

/**
 * A component's JSON as the list of what a player sees: each character, or piece of game content,
 * with all of its style. Two trees of different shapes that look the same give the same list.
 */
export function characters(json: any, inherited = {}): object[] {
  if (typeof json === 'string') return characters({ text: json }, inherited);
  const { text, extra = [], ...rest } = json;
  const entries = Object.entries(normalized(rest));
  const style = { ...inherited, ...Object.fromEntries(entries.filter(([k]) => STYLE_KEYS.has(k))) };
  const content = Object.fromEntries(entries.filter(([key]) => !STYLE_KEYS.has(key)));
  const own = text === undefined ? [content] : [...text].map((character) => ({ character }));
  return [
    ...own.map((item) => ({ ...item, ...style })),
    ...extra.flatMap((child) => characters(child, style)),
  ];
}

function normalized(fields: any): any {
  const entries = Object.entries<any>(fields).filter(([key, value]) => DEFAULTS[key] !== value);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, normalizedValue(key, value, fields)]),
  );
}

function normalizedValue(key: string, value: any, owner: any): unknown {
  const isHoverText = owner.action === 'show_text' && key !== 'action';
  const isEntityName = key === 'name' && 'id' in owner && !('hat' in owner);
  if (isHoverText || isEntityName || key === 'separator') return characters(value);
  if (key === 'with') return value.map((argument) => characters(argument));
  if (key === 'color') return NAMED_COLORS[value] ?? parseInt(value.slice(1), 16);
  // The game wants a number from 1.21.5 on, but Adventure writes one only from 1.21.6.
  if (key === 'page') return Number(value);
  if (key === 'uuid' || key === 'id') return uuidDigits(value);
  return typeof value === 'object' ? normalized(value) : value;
}

function uuidDigits(id: string | number[]): string {
  if (typeof id === 'string') return id.replaceAll('-', '');
  return id.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
