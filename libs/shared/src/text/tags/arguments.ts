import { parseColor, type Color } from '../color.js';
import { refuse } from './tag.js';

export function colorOf(typed: string): Color {
  return parseColor(typed) ?? refuse(`"${typed}" is not a colour`);
}

export function integerOf(typed: string): number {
  const isInteger = /^[+-]?\d+$/.test(typed) && Math.abs(Number(typed)) < 2 ** 31;
  return isInteger ? Number(typed) : refuse(`"${typed}" is not a whole number`);
}

export function isNumber(typed: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?[fd]?$/i.test(typed.trim());
}

export function numberOf(typed: string): number {
  const number = isNumber(typed) ? parseFloat(typed) : NaN;
  return Math.abs(number) < 2 ** 31 ? number : refuse(`"${typed}" is not a number`);
}

export function isKey(typed: string): boolean {
  return /^([a-z0-9_.-]*:)?[a-z0-9_./-]*$/.test(typed);
}

/** A namespaced key, such as `minecraft:stone`. The namespace may be left out. */
export function keyOf(typed: string): string {
  if (!isKey(typed)) refuse(`"${typed}" is not a key such as minecraft:stone`);
  return typed.indexOf(':') > 0 ? typed : `minecraft:${typed.replace(':', '')}`;
}

export function isUuid(typed: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(typed);
}

export function uuidOf(typed: string): string {
  return isUuid(typed) ? typed.toLowerCase() : refuse(`"${typed}" is not a UUID`);
}

export function oneOf<T extends string>(choices: readonly T[], typed: string): T {
  const choice = choices.find((candidate) => candidate === typed.toLowerCase());
  return choice ?? refuse(`"${typed}" is not one of ${choices.join(', ')}`);
}

export function isOff(typed: string | undefined): boolean {
  return typed === 'false' || typed === 'off';
}
