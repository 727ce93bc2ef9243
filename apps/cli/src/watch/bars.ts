import { stripVTControlCharacters } from 'node:util';
import type { Schemas } from '../service/connect.js';
import { columns, paint } from '../terminal.js';
import { stateWord, timeLeft } from '../wording.js';

type Countdown = Schemas['Countdown'];

const COLORS = {
  BLUE: 'blueBright',
  GREEN: 'green',
  PINK: 'magentaBright',
  PURPLE: 'magenta',
  RED: 'red',
  WHITE: 'white',
  YELLOW: 'yellow',
} as const;
const WIDEST_BAR = 40;

/** The time until it ends, or while it waits until it starts. */
export function msToGo(
  { ends_at, starts_at, state, remaining_ms }: Countdown,
  now: number,
): number {
  const next = state === 'waiting' ? starts_at : ends_at;
  return next ? Math.max(0, Date.parse(next) - now) : remaining_ms;
}

/** One line for each countdown, the nearest end first, that fit a screen of this size. */
export function drawBars(
  countdowns: Countdown[],
  now: number,
  screen: { columns: number; rows: number },
): string[] {
  const rank = (countdown: Countdown): number =>
    ['running', 'paused', 'waiting', 'stopped'].indexOf(countdown.state);
  const shown = countdowns
    .toSorted(
      (a, b) =>
        rank(a) - rank(b) || msToGo(a, now) - msToGo(b, now) || a.name.localeCompare(b.name),
    )
    .slice(0, Math.max(1, screen.rows - 1));

  const notes = shown.map((countdown) => noteOn(countdown, now));
  const widest = (texts: string[]): number =>
    Math.max(...texts.map((text) => stripVTControlCharacters(text).length));
  const room = screen.columns - widest(shown.map(({ name }) => name)) - widest(notes) - 4;
  const width = Math.max(0, Math.min(WIDEST_BAR, room));
  const lines = columns(
    shown.map((countdown, at) => [countdown.name, bar(countdown, now, width), notes[at] ?? '']),
  );
  const hidden = countdowns.length - shown.length;
  return hidden > 0 ? [...lines, paint('dim', `and ${hidden} more`)] : lines;
}

function noteOn(countdown: Countdown, now: number): string {
  const { state } = countdown;
  const left = timeLeft(msToGo(countdown, now));
  if (state === 'running') return left;
  if (state === 'stopped') return stateWord(state);
  return state === 'paused' ? `${left} ${stateWord(state)}` : `starts in ${left}`;
}

function bar(countdown: Countdown, now: number, width: number): string {
  const { length_ms, definition } = countdown;
  const share = length_ms > 0 ? Math.min(1, msToGo(countdown, now) / length_ms) : 0;
  const filled = Math.ceil(share * width);
  const color = COLORS[definition.display?.bossbar?.color ?? 'BLUE'];
  return paint(color, '█'.repeat(filled)) + paint('dim', '░'.repeat(width - filled));
}
