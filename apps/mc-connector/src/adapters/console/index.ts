import { Audience } from '#shared/audience/index.js';
import type { Adapter, AdapterHost } from '../../adapter.js';
import type { GameServer, LinkStatus } from '../../game-server.js';
import { Terminal, type Output } from './terminal.js';

const STATUS: LinkStatus = {
  connected: true,
  capabilities: ['chat', 'action_bar', 'title', 'boss_bar', 'sidebar', 'player_list'],
};

/** The one viewer, so that a text with a per-player value has somebody to be rendered for. */
const OPERATOR = { name: 'Console', uuid: '00000000-0000-0000-0000-000000000000' };

/** Shows countdowns in the terminal, as a server named `console`. It runs no commands. */
export function startConsole(host: AdapterHost, output: Output = process.stdout): Adapter {
  if (!host.config.console) return { close: () => Promise.resolve() };
  const terminal = new Terminal(output);
  const nothing = (): void => undefined;
  const server: GameServer = {
    name: 'console',
    groups: [],
    adapter: 'console',
    status: STATUS,
    players: [OPERATOR],
    onChange: nothing,
    setInCharge: nothing,
    want: nothing,
    launch: nothing,
    audience: ({ except }) => (except?.includes(OPERATOR) ? Audience.empty() : terminal),
    runCommand: () => Promise.resolve({ outcome: 'not_sent' }),
  };
  host.placeholders.transform('server', 'console', (each) => (each === server ? each : undefined));
  host.add(server);
  return { close: () => Promise.resolve(terminal.close()) };
}
