import { parseColor } from '../color.js';
import { append, NBT_SOURCES, text, type Component, type GameContent } from '../component.js';
import { TEXT_LIMITS } from '../limits.js';
import { CLICK_ACTIONS, DECORATIONS, NO_STYLE } from '../style.js';
import type { ClickEvent, HoverEvent, Style } from '../style.js';
import type { Fields } from './json-fields.js';

/** Reads a component from the parsed JSON of any game version. Throws a `SyntaxError`. */
export function fromJson(value: unknown): Component {
  return componentOf(value, 0);
}

function componentOf(value: unknown, depth: number): Component {
  if (depth > TEXT_LIMITS.depth) fail(`it is nested more than ${TEXT_LIMITS.depth} deep`);
  const nested = (inner: unknown): Component => componentOf(inner, depth + 1);
  if (Array.isArray(value)) return append(nested(value[0]), ...value.slice(1).map(nested));
  if (typeof value !== 'object') return text(stringOf(value, 'text'));

  const fields = fieldsOf(value, 'a component');
  const own = text(contentOf(fields, nested), styleOf(fields, nested));
  return { ...own, children: listOf(fields.extra, 'extra').map(nested) };
}

type Nested = (value: unknown) => Component;

function contentOf(fields: Fields, nested: Nested): string | GameContent {
  const string = (key: string): string => stringOf(fields[key], key);
  const separator = optional(fields.separator, nested);
  if ('text' in fields) return string('text');
  if ('keybind' in fields) return { type: 'keybind', key: string('keybind') };
  if ('selector' in fields) return { type: 'selector', pattern: string('selector'), separator };
  if ('translate' in fields) {
    const args = listOf(fields.with, 'with').map(nested);
    const fallback = optional(fields.fallback, stringOf);
    return { type: 'translatable', key: string('translate'), fallback, args };
  }
  if ('score' in fields) {
    const { name, objective } = fieldsOf(fields.score, 'score');
    return { type: 'score', name: stringOf(name), objective: stringOf(objective) };
  }
  if ('nbt' in fields) {
    const source = NBT_SOURCES.find((key) => key in fields) ?? fail('nbt has no source');
    const [target, path, interpret] = [string(source), string('nbt'), Boolean(fields.interpret)];
    return { type: 'nbt', source, target, path, interpret, separator };
  }
  if ('sprite' in fields) {
    return { type: 'sprite', atlas: optional(fields.atlas, stringOf), sprite: string('sprite') };
  }
  if (!('player' in fields)) fail('it has no text or other content');
  const { player, hat = true } = fields;
  const profile = typeof player === 'string' ? { name: player } : fieldsOf(player, 'player');
  const [name, texture] = [optional(profile.name, stringOf), optional(profile.texture, stringOf)];
  return { type: 'head', name, uuid: optional(profile.id, uuidOf), texture, hat: Boolean(hat) };
}

function styleOf(fields: Fields, nested: Nested): Style {
  const entries = Object.entries({
    color: optional(fields.color, (name) => parseColor(stringOf(name)) ?? fail('unknown color')),
    ...Object.fromEntries(DECORATIONS.map((key) => [key, optional(fields[key], isOn)])),
    shadow: optional(fields.shadow_color, (argb) => Number(argb) | 0),
    font: optional(fields.font, stringOf),
    insertion: optional(fields.insertion, stringOf),
    click: optional(fields.click_event ?? fields.clickEvent, clickOf),
    hover: optional(fields.hover_event ?? fields.hoverEvent, (event) => hoverOf(event, nested)),
  }).filter(([, value]) => value !== undefined);
  return entries.length === 0 ? NO_STYLE : Object.fromEntries(entries);
}

function clickOf(event: unknown): ClickEvent {
  const { action, value, url, command, page, path, id, payload } = fieldsOf(event, 'a click');
  return {
    action: CLICK_ACTIONS.find((known) => known === action) ?? fail('unknown click action'),
    value: stringOf(value ?? url ?? command ?? page ?? path ?? id, "a click's value"),
    payload: optional(payload, stringOf),
  };
}

function hoverOf(event: unknown, nested: Nested): HoverEvent {
  const { action, contents, value, ...flat } = fieldsOf(event, 'a hover');
  if (action === 'show_text') return { action, text: nested(contents ?? value) };
  const data = typeof contents === 'string' ? { id: contents } : fieldsOf(contents ?? flat, 'it');
  if (action === 'show_entity') {
    const [type, uuid] = contents ? [data.type, data.id] : [data.id, data.uuid];
    return { action, type: stringOf(type), uuid: uuidOf(uuid), name: optional(data.name, nested) };
  }
  if (action !== 'show_item') fail('unknown hover action');
  return {
    action,
    id: stringOf(data.id, "an item's id"),
    count: Number(data.count) || 1,
    tag: optional(data.tag, stringOf),
    components: optional(data.components, (all) => fieldsOf(all, 'components')),
  };
}

function uuidOf(value: unknown): string {
  if (!Array.isArray(value)) return stringOf(value, 'a UUID');
  const hex = value.map((word) => (Number(word) >>> 0).toString(16).padStart(8, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function isOn(value: unknown): boolean {
  return Boolean(value) && value !== 'false';
}

function optional<T>(value: unknown, read: (value: unknown) => T): T | undefined {
  return value === undefined ? undefined : read(value);
}

function stringOf(value: unknown, what = 'a value'): string {
  const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
  return isScalar ? String(value) : fail(`${what} must be a string`);
}

function fieldsOf(value: unknown, what: string): Fields {
  return value && typeof value === 'object' ? (value as Fields) : fail(`${what} must be an object`);
}

function listOf(value: unknown, what: string): unknown[] {
  return Array.isArray(value ?? []) ? ((value ?? []) as unknown[]) : fail(`${what} must be a list`);
}

function fail(cause: string): never {
  throw new SyntaxError(`not a text component: ${cause}`);
}
