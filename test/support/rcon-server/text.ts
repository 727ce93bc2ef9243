import type { Reader } from './reader.js';
import { readSnbt } from './snbt.js';

/** A text component as it arrived, and what a player reads. */
export interface Text {
  plain: string;
  json: any;
}

const COLOR =
  /^(#[0-9a-fA-F]{6}|black|(dark_)?(blue|green|aqua|red|gray)|(dark|light)_purple|gold|yellow|white)$/;

export function textOf(plain: string): Text {
  return { plain, json: plain };
}

/** Reads a command's last argument: strict JSON, or SNBT from 1.21.5. */
export function readText(reader: Reader, isSnbt: boolean): Text {
  const start = reader.next().cursor;
  try {
    const json = isSnbt ? readSnbt(reader, true) : JSON.parse(reader.match(/.*/sy));
    return { plain: plainOf(json), json };
  } catch (error) {
    reader.cursor = start;
    return reader.fail('argument.component.invalid', (error as Error).message ?? 'Malformed');
  }
}

/** Throws for what the game's codec refuses. */
export function plainOf(json: any): string {
  if (typeof json === 'string') return json;
  if (Array.isArray(json)) {
    if (json.length === 0) throw new Error('List must have contents');
    return json.map(plainOf).join('');
  }
  const content =
    json.text ?? json.translate ?? json.keybind ?? json.selector ?? json.score?.name ?? json.nbt;
  if (typeof content !== 'string') throw new Error('No matching codec found');
  if (json.color !== undefined && !COLOR.test(json.color)) throw new Error('Invalid color name');
  const { url, command } = json.click_event ?? {};
  if (url !== undefined && !/^https?:\/\//i.test(url)) throw new Error('Unsupported protocol');
  if (/[§\p{Cc}]/u.test(command ?? '')) throw new Error('Disallowed chat character');
  return json.extra === undefined ? content : content + plainOf(json.extra);
}
