import { callApi } from '../support/call-api.js';
import { freshRedisConfig } from '../support/context.js';
import { Installation } from '../support/processes.js';
import { RconTestServer } from '../support/rcon-server/index.js';
import { eventually, until } from '../support/until.js';

const TOKEN = 'end-to-end-admin-token-0123456789';

const SERVERS = {
  lobby: { version: '26.2', flavour: 'paper' },
  survival: { version: '1.21.4', flavour: 'vanilla' },
  creative: { version: '1.20.1', flavour: 'vanilla' },
} as const;

export type ServerName = keyof typeof SERVERS;

/** Three unlike game servers with Alice on each, and an installation of the built product. */
export class Network {
  readonly home: Installation;
  apiUrl = '';

  static async create() {
    const started = Object.entries(SERVERS).map(async ([name, options]) => [
      name,
      await RconTestServer.start({ ...options, players: ['Alice'] }),
    ]);
    return new Network(Object.fromEntries(await Promise.all(started)));
  }

  private constructor(readonly servers: Record<ServerName, RconTestServer>) {
    const { url, prefix } = freshRedisConfig();
    this.home = new Installation({
      TMINUS_REDIS_URL: url,
      TMINUS_REDIS_PREFIX: prefix,
      TMINUS_ADMIN_TOKEN: TOKEN,
      TMINUS_BRIDGE_PORT: '0',
      TMINUS_PROBE_PORT: '0',
    });
  }

  get all() {
    return Object.values(this.servers);
  }

  /** Writes a config file that names these servers, and gives the flag that selects it. */
  configFor(...names: ServerName[]) {
    const servers = names.map((name) => {
      const { address, password } = this.servers[name];
      return [name, { rcon: address, password, groups: name === 'lobby' ? ['hubs'] : ['games'] }];
    });
    const content = { servers: Object.fromEntries(servers) };
    return ['--config', this.home.write(`${names.join('-')}.yml`, content)];
  }

  /** Calls the API as the admin, and throws unless it succeeds. */
  call(method: string, path: string, body?: object) {
    return callApi(TOKEN, method, `${this.apiUrl}/v1${path}`, body);
  }

  async statuses(): Promise<Record<ServerName, any>> {
    const { items } = await this.call('GET', '/servers');
    return Object.fromEntries(items.map((status: any) => [status.name, status])) as any;
  }

  everywhere(assertions: (server: RconTestServer) => void) {
    return eventually(() => this.all.forEach(assertions));
  }

  allConnected() {
    return until(async () => {
      const statuses = Object.values(await this.statuses());
      return statuses.filter(({ connected }) => connected).length === this.all.length;
    });
  }

  /** Moves a running countdown's end to `seconds` from now, and gives that instant. */
  async leave(name: string, seconds: number) {
    const { remaining_ms } = await this.call('GET', `/countdowns/${name}`);
    const by = `${seconds - Math.floor(remaining_ms / 1000)}s`;
    return Date.parse((await this.call('POST', `/countdowns/${name}/extend`, { by })).ends_at);
  }

  /** What became of a countdown's commands, as sorted `server command outcome` lines. */
  async deliveries(name: string) {
    const { items } = await this.call('GET', `/countdowns/${name}/events`);
    return items
      .flatMap((event: any) => event.deliveries ?? [])
      .map(({ server, command, outcome }: any) => `${server} ${command} ${outcome}`)
      .sort();
  }

  async close() {
    await this.home.close();
    await Promise.all(this.all.map((server) => server.stop()));
  }
}

export function barsOf(server: RconTestServer, player = 'Alice') {
  return server.barsSeenBy(player).map(({ name }) => name.plain);
}

export function chatOf(server: RconTestServer, player = 'Alice') {
  return server.player(player).screen.chat.map(({ plain }) => plain);
}
