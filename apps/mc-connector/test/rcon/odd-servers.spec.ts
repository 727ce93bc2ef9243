import { toPlain } from '#shared/text/index.js';
import { createRegistry } from '#shared/placeholder/index.js';
import { until } from '../../../../test/support/until.js';
import { bar, connect, polls, setUp, startGame } from './harness.js';

const PROBED = ['time', 'dialog', 'tellraw', 'attribute', 'rotate', 'execute', 'tick', 'version'];
const SIDEBAR = { id: 'side', title: 'Soon', lines: ['Raid'] };

function answering(reply: string, names: string[]) {
  return Object.fromEntries(names.map((name) => [name, () => reply]));
}

describe('the version', () => {
  it.each(['', 'OK', '§cNo such command!'])('is not guessed from the reply %j', async (reply) => {
    const { server, warnings } = await setUp({ commands: answering(reply, PROBED) });
    expect(server.status).toMatchObject({ connected: true, version: undefined });
    expect(warnings).toEqual([expect.stringContaining('Set `version`')]);
  });

  it("is not raised by a plugin's own words for an unknown command", async () => {
    const commands = answering('§cNo such command!', ['dialog', 'rotate', 'version']);
    const { server } = await setUp({ version: '1.20.4', commands });
    expect(server.status.version).toBe('1.20.3-1.20.4');
  });
});

describe('the players', () => {
  const both = 'There are 2 of a max of 20 players online: Alice, Bob';

  it.each([
    ['ignores "uuids"', () => both],
    ['refuses "uuids"', (args: string) => (args ? 'Incorrect argument for command' : both)],
    ['has colours and lines', () => '§6There are §c2/20§6 players online:\n§fAlice, §fBob\n'],
  ])('are known from a /list that %s', async (_, list) => {
    const { game, server, player, warnings } = await setUp({ commands: { list } });
    expect(server.players.map(({ name }) => name)).toEqual(['Alice', 'Bob']);
    server.audience({ player: player('Bob') }).showBossBar(bar('mine'));
    await until(() => game.barsSeenBy('Bob').length === 1);
    expect(game.barsSeenBy('Alice')).toEqual([]);
    expect(warnings).toEqual([]);
    const uuid = createRegistry().compile('%player_uuid%');
    expect(toPlain(uuid.render({ player: player('Bob') }))).toBe('%player_uuid%');
  });

  it.each(['', 'There are 1 of a max of 20 players online: [VIP] Alice'])(
    'are not guessed from %j, and everyone still gets the bar',
    async (reply) => {
      const { game, server, everyone, warnings } = await setUp({ commands: { list: () => reply } });
      everyone.showBossBar(bar('raid'));
      await until(() => game.barsSeenBy('Alice').length === 1);
      expect(server.players).toEqual([]);
      expect(server.fact('server.online')).toBeUndefined();
      expect(warnings).toEqual([expect.stringContaining('/list cannot be read')]);
    },
  );
});

describe('a server is not flooded', () => {
  const DISPLAYS = /^(bossbar|scoreboard|team) /;

  it('when it never says what it holds', async () => {
    const { game } = await setUp({ commands: answering('', ['bossbar', 'scoreboard', 'team']) });
    await polls(game, 40);
    const removals = game.commands(/ remove /);
    expect(removals.length).toBeGreaterThan(0);
    expect(removals).toEqual([...new Set(removals)]);
  });

  it('when it will not add a bar or a sidebar', async () => {
    const game = await startGame({
      commands: {
        bossbar: (args) => (args.startsWith('add') ? '' : "No bossbar exists with the ID 'x'"),
        scoreboard: (args) => (args.includes(' add ') ? '' : "Unknown scoreboard objective 'x'"),
      },
    });
    const { everyone } = await connect(game);
    everyone.showBossBar(bar('raid'));
    everyone.showSidebar(SIDEBAR);
    await polls(game, 30);
    // Each is tried at first, and then once at each audit.
    const audits = Math.floor(game.commands(/list uuids$/).length / 10);
    const attempts = game.commands(DISPLAYS).filter((command) => command.includes(' add '));
    expect(attempts.length).toBeGreaterThanOrEqual(2);
    expect(attempts.length).toBeLessThanOrEqual(2 * (2 + audits));
  });
});
