import { randomUUID } from 'node:crypto';
import { Store } from '#shared/store/store.js';
import { Installation, type TminusProcess } from '../test/support/processes.js';
import { RconTestServer, TESTED_VERSIONS } from '../test/support/rcon-server/index.js';
import { RedisServer } from '../test/support/redis-server.js';
import { skewedBy } from '../test/support/skew.js';
import type { Receipt } from './evidence.js';
import { Link } from './link.js';
import type { Random } from './random.js';

export const SKEWS_MS = [-30_000, -11_000, 0, 17_000, 30_000];

/** One of our processes, on a host with its own clock and its own link to Redis. */
export class Member {
  process!: TminusProcess;
  /** Set while a fault has it, so that two faults never meet on one process. */
  busy = false;
  /** What it printed each time that it died by itself. */
  readonly crashes: string[] = [];
  private expectsExit = false;

  constructor(
    private readonly home: Installation,
    readonly args: string[],
    readonly link: Link,
    private readonly preload = '',
  ) {}

  async start(skewMs: number): Promise<void> {
    const env = { ...skewedBy(skewMs), TMINUS_REDIS_URL: `redis://${this.link.address}` };
    const started = this.home.spawn(this.args, {
      ...env,
      NODE_OPTIONS: `${env.NODE_OPTIONS} ${this.preload}`,
    });
    this.process = started;
    this.expectsExit = false;
    void started.exited.then(() => {
      if (started === this.process && !this.expectsExit)
        this.crashes.push(started.stderr.slice(-1000));
    });
    await started.ready();
  }

  async stop(signal: NodeJS.Signals): Promise<void> {
    this.expectsExit = true;
    await this.process?.stop(signal);
  }
}

export interface Game {
  name: string;
  server: RconTestServer;
  link: Link;
  busy: boolean;
}

/** Redis, 2 APIs, 3 workers, and 5 connectors with a game server each, all on loopback. */
export class Network {
  readonly token = randomUUID();
  readonly receipts: Receipt[] = [];
  readonly games: Game[] = [];
  readonly members: Member[] = [];
  readonly home = new Installation({
    TMINUS_ADMIN_TOKEN: this.token,
    TMINUS_REDIS_PREFIX: 'chaos',
  });
  redis!: RedisServer;
  /** The checker's own way in, which no link fault touches. */
  store!: Store;

  /** `preload` is added to the Node options of every process. */
  async start(random: Random, preload?: string): Promise<void> {
    this.redis = await RedisServer.start(['--appendonly', 'yes', '--appendfsync', 'always']);
    this.store = await Store.open({ url: this.redis.url, prefix: 'chaos' });

    const roles = [['api'], ['api'], ['worker'], ['worker'], ['worker']];
    for (const version of random.shuffled(TESTED_VERSIONS).slice(0, 5)) {
      const { name, server, link } = await this.addGame(version);
      const servers = { [name]: { rcon: link.address, password: server.password } };
      roles.push(['connector', '--config', this.home.write(`${name}.yml`, { servers })]);
    }
    for (const args of roles) {
      this.members.push(new Member(this.home, args, await Link.to(this.redis.port), preload));
    }
    await Promise.all(
      this.members.map((member, index) => member.start(SKEWS_MS[(index * 4) % SKEWS_MS.length]!)),
    );
  }

  inRole(role: string): Member[] {
    return this.members.filter(({ args }) => args[0] === role);
  }

  async close(): Promise<void> {
    await Promise.all(this.members.map((member) => member.stop('SIGKILL')));
    for (const { link } of [...this.members, ...this.games]) link.close();
    await Promise.all(this.games.map(({ server }) => server.stop()));
    this.store?.close();
    await Promise.all([this.home.close(), this.redis?.stop()]);
  }

  private async addGame(version: string): Promise<Game> {
    const name = `game-${this.games.length + 1}`;
    // Each reply is unique, and a connector records it: that ties an outcome to one execution.
    const reward = (args: string): string => {
      const reply = `Receipt ${this.receipts.length}`;
      this.receipts.push({ server: name, command: `reward ${args}`, at: Date.now(), reply });
      return reply;
    };
    const server = await RconTestServer.start({
      version,
      players: ['Alex'],
      commands: { reward },
      record: false,
    });
    const game = { name, server, link: await Link.to(server.port), busy: false };
    this.games.push(game);
    return game;
  }
}
