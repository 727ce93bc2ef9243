import type { Color } from '../color.js';
import { painter } from '../paint.js';
import * as ramps from '../ramps.js';
import { colorOf, integerOf, isNumber, numberOf } from './arguments.js';
import { PRIDE_FLAGS } from './pride-flags.js';
import { named, refuse, type Effect, type Tag, type TagArguments } from './tag.js';

export const GRADIENT_TAGS: [string, Tag][] = [
  ...named('gradient gr', (args) => painter(ramps.gradient(...stopsAndPhase(args)))),
  ...named('transition', (args) => ({ color: ramps.transition(...stopsAndPhase(args)) })),
  ...named('hard_gradient hgr', (args) => painter(ramps.hardGradient(colorsOf(args)))),
  ...named('rainbow', rainbow),
  ...named('rb', (args) => (hasWaveArguments(args) ? waveRainbow(args) : rainbow(args))),
  ...named('pride', pride),
];

/** Where the Simplified Text Format gives a MiniMessage tag another meaning. */
export const SIMPLIFIED_GRADIENT_TAGS: [string, Tag][] = [
  ...named('gradient gr', (args) => painter(ramps.perceptualGradient(colorsOf(args)))),
  ...named('rainbow rb', waveRainbow),
];

function stopsAndPhase({ all }: TagArguments): [stops: Color[], phase: number] {
  const last = all.at(-1) ?? '';
  const [names, phase] = isNumber(last) ? [all.slice(0, -1), phaseOf(last)] : [all, 0];
  if (names.length === 1) refuse('it needs at least two colours');
  const capitalized = names.find((name) => !name.startsWith('#') && name !== name.toLowerCase());
  if (capitalized) refuse(`"${capitalized}" is not a colour in lower case`);
  return [names.length === 0 ? ['white', 'black'] : names.map(colorOf), phase];
}

function phaseOf(typed: string): number {
  const phase = numberOf(typed);
  return Math.abs(phase) <= 1 ? phase : refuse('its phase must be from -1 to 1');
}

function colorsOf(args: TagArguments): Color[] {
  args.text(0, 'a colour');
  return args.all.map(colorOf);
}

function rainbow({ all: [typed = ''] }: TagArguments): Effect {
  const phase = typed.replace(/^!/, '');
  return painter(ramps.rainbow(phase === '' ? 0 : integerOf(phase), phase !== typed));
}

function hasWaveArguments({ all }: TagArguments): boolean {
  return all.length > 0 && !all[0]?.startsWith('!');
}

function waveRainbow({ all }: TagArguments): Effect {
  const [frequency, saturation, offset, period = -1] = all.map((typed) =>
    typed === '' ? undefined : numberOf(typed),
  );
  return painter(ramps.waveRainbow(frequency, saturation, offset, period < 0 ? undefined : period));
}

function pride({ all: [typed = ''] }: TagArguments): Effect {
  const flag = PRIDE_FLAGS.get(typed.toLowerCase());
  const phase = flag || typed === '' ? 0 : phaseOf(typed);
  return painter(ramps.gradient(flag ?? PRIDE_FLAGS.get('pride') ?? [], phase));
}
