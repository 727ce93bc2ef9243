import { Audience, type Operation } from '#shared/audience/index.js';
import { group, text, toAnsi, toPlain, type Component } from '#shared/text/index.js';
import type { BarColor } from '#shared/countdown/definition.js';
import type { NamedColor } from '#shared/text/index.js';

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  getColorDepth?(): number;
}

/** One line of what is on the screen. */
interface Row {
  text: Component;
  gauge?: Component;
}

const GAUGE_WIDTH = 20;
const FADE_MS = 3000;
const GAUGE_COLORS: Record<BarColor, NamedColor> = {
  BLUE: 'aqua',
  GREEN: 'green',
  PINK: 'light_purple',
  PURPLE: 'dark_purple',
  RED: 'red',
  WHITE: 'white',
  YELLOW: 'yellow',
};
const [ERASE_BELOW, WRAP_OFF, WRAP_ON] = ['\r\x1b[J', '\x1b[?7l', '\x1b[?7h'];

/** Shows a player's screen in a terminal. Anywhere else, it writes a line for each change. */
export class Terminal extends Audience {
  private readonly displays = new Map<string, Row[]>();
  private readonly fading = new Map<string, NodeJS.Timeout>();
  private messages: Component[] = [];
  /** The lines that are up, with and without their gauges. */
  private painted = new Set<string>();
  private isPaintDue = false;

  constructor(private readonly output: Output) {
    super();
  }

  receive(operation: Operation): void {
    switch (operation.type) {
      case 'message':
        this.messages.push(operation.text);
        return this.paintSoon();
      case 'boss_bar':
        return this.show(`bar ${operation.id}`, [
          { text: operation.name, gauge: gaugeOf(operation) },
        ]);
      case 'hide_boss_bar':
        return this.show(`bar ${operation.id}`, []);
      case 'sidebar':
        return this.show(`sidebar ${operation.id}`, operation.lines.map(rowOf));
      case 'hide_sidebar':
        return this.show(`sidebar ${operation.id}`, []);
      case 'player_list_banner':
        return this.show(`list ${operation.id}`, [rowOf(operation.header)]);
      case 'hide_player_list_banner':
        return this.show(`list ${operation.id}`, []);
      case 'action_bar':
        return this.flash('action bar', [operation.text]);
      case 'title':
        return this.flash('title', [operation.title, operation.subtitle ?? text('')]);
      case 'clear_title':
      case 'reset_title':
        return this.show('title', []);
      default:
    }
  }

  close(): void {
    for (const timer of this.fading.values()) clearTimeout(timer);
    this.displays.clear();
    this.paint();
  }

  private flash(display: string, texts: Component[]): void {
    clearTimeout(this.fading.get(display));
    this.fading.set(
      display,
      setTimeout(() => this.show(display, []), FADE_MS),
    );
    this.show(display, texts.map(rowOf));
  }

  private show(display: string, rows: Row[]): void {
    if (rows.length > 0) this.displays.set(display, rows);
    else this.displays.delete(display);
    this.paintSoon();
  }

  private paintSoon(): void {
    if (!this.isPaintDue) queueMicrotask(() => this.paint());
    this.isPaintDue = true;
  }

  private paint(): void {
    const colorDepth = this.output.getColorDepth?.() ?? 1;
    const messages = this.messages.map((message) => toAnsi(message, { colorDepth }));
    const rows = this.rows();
    const write = ({ gauge, text: label }: Row): string[] =>
      toAnsi(group([gauge ?? '', label]), { colorDepth }).split('\n');
    const lines = rows.flatMap(write);
    const asText = (all: string[]): string => all.map((line) => `${line}\n`).join('');
    const changed = lines.filter((line) => !this.painted.has(line) && !messages.includes(line));
    if (this.output.isTTY) {
      // The cursor waits at the top of the displays, so that the log writes over them and not after.
      const back = lines.length > 0 ? `\x1b[${lines.length}A` : '';
      this.output.write(ERASE_BELOW + asText(messages) + WRAP_OFF + asText(lines) + WRAP_ON + back);
    } else if (messages.length + changed.length > 0) {
      this.output.write(asText([...changed, ...messages]));
    }
    this.painted = new Set([...lines, ...rows.flatMap((row) => write(rowOf(row.text)))]);
    this.messages = [];
    this.isPaintDue = false;
  }

  /** A countdown that is on several displays gets one row, with its gauge if it has one. */
  private rows(): Row[] {
    const all = [...this.displays.values()].flat();
    const bars = all.filter(({ gauge }) => gauge);
    const said = new Set(['', ...bars.map((row) => toPlain(row.text))]);
    const others = all.filter((row) => {
      const plain = toPlain(row.text);
      return !said.has(plain) && said.add(plain);
    });
    return [...bars, ...others];
  }
}

function rowOf(line: Component): Row {
  return { text: line };
}

function gaugeOf({ progress, color }: { progress: number; color: BarColor }): Component {
  const filled = Math.ceil(Math.min(Math.max(progress, 0), 1) * GAUGE_WIDTH);
  return group([
    text('█'.repeat(filled), { color: GAUGE_COLORS[color] }),
    text('░'.repeat(GAUGE_WIDTH - filled), { color: 'dark_gray' }),
    ' ',
  ]);
}
