import type { TminusProcess } from '../support/processes.js';
import { eventually, until } from '../support/until.js';
import { barsOf, chatOf, Network } from './network.js';

const THEIRS = ['minecraft:dragon', 'kills'];

let network: Network;
let gamesConnector: TminusProcess;

const startGamesConnector = async () => {
  const args = ['connector', ...network.configFor('survival', 'creative')];
  gamesConnector = await network.home.start(args);
};

const put = (name: string, definition: object = {}) =>
  network.call('PUT', `/countdowns/${name}`, {
    type: 'DURATION',
    duration: '1h',
    display: { types: ['BOSS_BAR'] },
    messages: { format: '{name}' },
    ...definition,
  });

beforeAll(async () => {
  network = await Network.create();
  for (const server of network.all) {
    server.console('bossbar add dragon "Dragon"');
    server.console('scoreboard objectives add kills dummy');
  }
  const [api] = await Promise.all([
    network.home.start(['api']),
    network.home.start(['worker']),
    network.home.start(['connector', ...network.configFor('lobby')]),
    startGamesConnector(),
  ]);
  network.apiUrl = api.url;
  await network.allConnected();
}, 180_000);

afterEach(async () => {
  const { items } = await network.call('GET', '/countdowns');
  for (const { name } of items) await network.call('DELETE', `/countdowns/${name}`);
  await network.everywhere((server) => expect(server.contents()).toEqual(THEIRS));
  for (const server of network.all) {
    expect(server.dropped).toEqual([]);
    server.game.said.length = 0;
  }
});

afterAll(() => network.close());

describe('an API, a worker and two connectors, each a process, with three game servers', () => {
  it('report each server', async () => {
    expect(await network.statuses()).toMatchObject({
      lobby: { version: '26.2', platform: 'Paper', players: 1 },
      survival: { version: '1.21.4', platform: 'vanilla', players: 1 },
      creative: { version: '1.20.1-1.20.2', platform: 'vanilla', players: 1 },
    });
  });

  it('count in step, run the end once, and start the chained countdown', async () => {
    await put('after', { type: 'MANUAL' });
    const { ends_at } = await put('launch', {
      duration: '5s',
      start_countdown: 'after',
      display: { types: ['BOSS_BAR'], bossbar: { color: 'RED' } },
      messages: { format: '<red>T-{seconds}', end: 'Lift-off' },
      commands: { end: ['say each'], end_once: ['say once'] },
    });
    const endsAt = Date.parse(ends_at);
    await network.everywhere((server) => expect(barsOf(server)).toEqual(['after']));
    await until(async () => (await network.deliveries('launch')).length === 4);

    // A busy machine may skip a second, but no server is ever ahead of the clock or goes back.
    const skewMs = 50;
    for (const server of network.all) {
      const shown = server.received.flatMap(({ command, at }) => {
        const second = /bossbar (?:add|set).*T-0?(\d)/.exec(plainly(command))?.[1];
        return second ? [{ second: Number(second), leftMs: endsAt - at }] : [];
      });
      const seconds = shown.map(({ second }) => second);
      expect(seconds.length).toBeGreaterThan(1);
      expect(seconds).toEqual([...new Set(seconds)].sort((a, b) => b - a));
      expect(shown.filter(({ second, leftMs }) => leftMs > second * 1000 + skewMs)).toEqual([]);
      expect(shown.some(({ second, leftMs }) => Math.ceil(leftMs / 1000) === second)).toBe(true);

      const ends = server.received.filter(({ command }) => command === 'say each');
      expect(ends).toHaveLength(1);
      expect(ends[0]!.at).toBeGreaterThanOrEqual(endsAt - 1);
      expect(chatOf(server)).toEqual(['Lift-off']);
    }
    expect(network.all.flatMap((server) => server.commands(/^say once/))).toHaveLength(1);
    const chained = await network.call('GET', '/countdowns/after');
    expect(Date.parse(chained.ends_at)).toBe(endsAt + 3_600_000);
  });

  it('show every display to whom it is for, late joiners included', async () => {
    const { lobby, survival, creative } = network.servers;
    const types = ['ACTION_BAR', 'TITLE', 'SCOREBOARD'];
    await put('games', { servers: ['games'], display: { types } });
    await put('vip', {
      display: { types: ['BOSS_BAR'], visibility: 'vip' },
      messages: { format: '%player_name% has %player:hunger%' },
    });
    for (const server of network.all) server.join({ name: '<red>"&c', tags: ['vip'], food: 7 });

    await network.everywhere((server) =>
      expect(barsOf(server, '<red>"&c')).toEqual(['<red>"&c has 7']),
    );
    await eventually(() => {
      for (const server of [survival, creative]) {
        const { actionbar, title } = server.player('<red>"&c').screen;
        expect([actionbar[0]?.plain, title[0]?.plain]).toEqual(['games', 'games']);
        expect(JSON.stringify(server.sidebar())).toContain('games');
      }
    });
    expect(network.all.flatMap((server) => barsOf(server))).toEqual([]);
    expect([lobby.sidebar(), lobby.player('Alice').screen.actionbar]).toEqual([undefined, []]);

    for (const name of ['games', 'vip']) await network.call('POST', `/countdowns/${name}/stop`);
    await network.everywhere((server) => expect(server.contents()).toEqual(THEIRS));
    for (const server of network.all) server.leave('<red>"&c');
  });

  it('send a broadcast, with its placeholders, to one group', async () => {
    await network.call('POST', '/broadcasts', {
      servers: ['hubs'],
      message: '%player_name% has %player:health% of %server:max_players%',
    });
    await eventually(() => expect(chatOf(network.servers.lobby)).toContain('Alice has 20 of 200'));
    expect(chatOf(network.servers.survival).join()).not.toContain('Alice has');
  });

  it('are not held up by a server that hangs, which catches up', async () => {
    const { survival, creative } = network.servers;
    survival.hang();
    await put('quick', { duration: '1s', commands: { end: ['say quick'] } });
    await until(() => creative.game.said.includes('quick'));
    expect(survival.game.said).toEqual([]);
    survival.resume();
    await network.everywhere((server) => expect(server.game.said).toEqual(['quick']));
  });

  it('tidy up and deliver once after a connector crashes', async () => {
    const { lobby, survival } = network.servers;
    await put('doomed', { display: { types: ['BOSS_BAR', 'SCOREBOARD'] } });
    await put('ending', { grace: '5m', commands: { end: ['say ended'] } });
    await put('lasting');
    await network.everywhere((server) =>
      expect(server.sidebar() && barsOf(server)).toHaveLength(3),
    );

    await gamesConnector.stop('SIGKILL');
    await network.call('DELETE', '/countdowns/doomed');
    await network.leave('ending', 1);
    await until(() => lobby.game.said.includes('ended'));
    expect(barsOf(survival)).toHaveLength(3);

    await startGamesConnector();
    await network.everywhere((server) => {
      expect(barsOf(server)).toEqual(['lasting']);
      expect(server.contents()).toHaveLength(THEIRS.length + 1);
      expect(server.game.said).toEqual(['ended']);
    });
  }, 180_000);

  it('say once that a password is wrong, and show it', async () => {
    const { creative } = network.servers;
    creative.password = 'changed';
    creative.cutConnections();
    await eventually(async () => {
      expect((await network.statuses()).creative).toMatchObject({
        connected: false,
        problem: expect.stringContaining('Wrong RCON password'),
      });
    });
    expect(gamesConnector.stderr.match(/Wrong RCON password/g)).toHaveLength(1);
    expect(gamesConnector.stderr).not.toContain(network.servers.survival.password);
  });

  it('take their displays down when a connector is told to stop', async () => {
    const { survival } = network.servers;
    await put('lasting', { display: { types: ['BOSS_BAR', 'SCOREBOARD'] } });
    await until(() => survival.sidebar() && barsOf(survival).length === 1);
    expect(await gamesConnector.stop()).toBe(0);
    expect(survival.contents()).toEqual(THEIRS);
  });
});

/** A command with its text component reduced to the words. */
function plainly(command: string) {
  const words = [...command.matchAll(/"text":"([^"]*)"/g)].map(([, part]) => part);
  return command.replace(/\{.*/, words.join(''));
}
