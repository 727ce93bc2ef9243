import { COLOR_ALIASES, COLOR_NAMES, rgbOf } from '../color.js';
import type { Decoration, Style } from '../style.js';
import { colorOf, isOff, keyOf, numberOf } from './arguments.js';
import { named, type Tag, type TagArguments } from './tag.js';

const DECORATION_NAMES: [Decoration, string][] = [
  ['bold', 'bold b'],
  ['italic', 'italic i em'],
  ['underlined', 'underlined u underline'],
  ['strikethrough', 'strikethrough st'],
  ['obfuscated', 'obfuscated obf matrix'],
];

const DEFAULT_SHADOW_OPACITY = 0.25;

export const FORMATTING_TAGS: [string, Tag][] = [
  ...[...COLOR_NAMES, ...COLOR_ALIASES.keys()].flatMap((name) =>
    named(name, () => ({ color: colorOf(name) })),
  ),
  ...named('#', (args) => ({ color: colorOf(args.name) })),
  ...named('color colour c', (args) => ({ color: colorOf(args.text(0, 'a colour')) })),
  ...DECORATION_NAMES.flatMap(([decoration, names]) => [
    ...named(names, (args) => ({ [decoration]: !isOff(args.all[0]) })),
    ...named(names.replace(/\w+/g, '!$&'), () => ({ [decoration]: false })),
  ]),
  ...named('shadow', shadow),
  ...named('!shadow', () => ({ shadow: 0 })),
  ...named('reset r', () => 'reset'),
];

export const FONT_TAGS = named('font', (args) => {
  args.text(0, 'the name of a font');
  return { font: keyOf(args.all.slice(0, 2).join(':')) };
});

function shadow(args: TagArguments): Style {
  const color = args.text(0, 'a colour');
  if (/^#[0-9a-f]{8}$/i.test(color)) {
    const rgba = parseInt(color.slice(1), 16);
    return { shadow: (rgba << 24) | (rgba >>> 8) };
  }
  const opacity = args.all[1] === undefined ? DEFAULT_SHADOW_OPACITY : numberOf(args.all[1]);
  return { shadow: (Math.fround(Math.fround(opacity) * 255) << 24) | rgbOf(colorOf(color)) };
}
