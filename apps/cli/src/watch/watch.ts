import type { ServiceOptions } from '../program/options.js';
import { connect, dataOf, named } from '../service/connect.js';
import { paint, print, remark } from '../terminal.js';
import { drawBars } from './bars.js';
import { LiveNetwork } from './live-network.js';

const FRAME_MS = 50;

export async function watch(typed: string[], options: ServiceOptions): Promise<void> {
  const client = connect(options);
  const found = typed.map((name) => dataOf(client.GET('/v1/countdowns/{name}', named(name))));
  const names = (await Promise.all(found)).map(({ name }) => name);
  const network = new LiveNetwork(client);
  process.stdout.on('error', () => process.exit());
  process.on('SIGINT', () => process.exit());

  if (options.json) return printEvents(network, names);
  const screen = new Screen();
  const changes = network.changes();
  await changes.next();
  setInterval(() => screen.show(frame(network, names)), FRAME_MS).unref();
  // The timer draws. This keeps the network current, until the API refuses the token.
  while (!(await changes.next()).done);
}

async function printEvents(network: LiveNetwork, names: string[]): Promise<void> {
  for await (const event of network.changes()) {
    if (!event) remark(network.connected ? 'Watching.' : 'The connection is lost. Trying again.');
    else if (names.length === 0 || names.includes(event.name ?? '')) print(JSON.stringify(event));
  }
}

function frame(network: LiveNetwork, names: string[]): string[] {
  const watched = [...network.countdowns.values()].filter(({ name, state }) =>
    names.length > 0 ? names.includes(name) : state !== 'stopped',
  );
  const { columns, rows } = process.stdout;
  // Two rows are kept for the notice below and for the cursor.
  const bars = drawBars(watched, network.now(), {
    columns: (columns || 80) - 1,
    rows: (rows || Infinity) - 2,
  });
  return [
    ...(bars.length > 0 ? bars : ['Nothing is counting down.']),
    ...(network.connected ? [] : [paint('red', 'The connection is lost. Trying again.')]),
  ];
}

/** Redraws in place on a terminal. Anywhere else, it prints the lines that are new. */
class Screen {
  private lines: string[] = [];

  show(lines: string[]): void {
    if (lines.join('\n') === this.lines.join('\n')) return;
    if (process.stdout.isTTY) {
      const toTop = this.lines.length > 0 ? `\x1b[${this.lines.length}F` : '';
      process.stdout.write(`${toTop}${lines.map((line) => `${line}\x1b[K\n`).join('')}\x1b[J`);
    } else {
      const earlier = new Set(this.lines);
      print(...lines.filter((line) => !earlier.has(line)));
    }
    this.lines = lines;
  }
}
