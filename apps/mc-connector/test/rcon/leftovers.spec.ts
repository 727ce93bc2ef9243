import type { RconTestServer } from '../../../../test/support/rcon-server/index.js';
import { eventually, until } from '../../../../test/support/until.js';
import type { RconServer } from '../../src/adapters/rcon/rcon-server.js';
import { bar, barNames, connect, polls, setUp, startGame } from './harness.js';

const THEIRS = ['minecraft:dragon', 'tminus:by_hand', 'kills', 'red'];

function addTheirs(game: RconTestServer) {
  game.console('bossbar add dragon "Dragon"');
  game.console('bossbar add tminus:by_hand "b0"');
  game.console('scoreboard objectives add kills dummy');
  game.console('team add red');
}

function showEverything(server: RconServer, bars: number) {
  const everyone = server.audience({});
  for (let index = 0; index < bars; index++) everyone.showBossBar(bar(`b${index}`));
  everyone.showSidebar({ id: 'side', title: 'Soon', lines: ['one', 'two'] });
  server.want({ permissions: [], facts: ['player.statistic/minecraft.custom:minecraft.jump'] });
}

async function fullWorld(version: string, bars = 20) {
  const { game, ...adapter } = await setUp({ version });
  addTheirs(game);
  showEverything(adapter.server, bars);
  await until(() => barNames(game, 'Bob').length === bars && game.sidebar());
  await until(() => game.game.world.objectives.size === 3);
  return { game, ...adapter };
}

describe.each(['1.20.1', '26.2'])('on %s, only what belongs to others stays', (version) => {
  it('after closing', async () => {
    const { game, server } = await fullWorld(version);
    await server.close();
    expect(game.contents()).toEqual(THEIRS);
  });

  it('after the world is rolled back to a save from during a countdown', async () => {
    const { game, server } = await fullWorld(version);
    const rollBack = game.save();
    await server.close();
    await connect(game);
    await game.stop();
    rollBack();
    await game.start();
    await eventually(() => expect(game.contents()).toEqual(THEIRS));
  });
});

describe('a world', () => {
  it('is cleared after a crash at any moment, even halfway through a sweep', async () => {
    const saves = new Map<string, () => void>();
    const onCommand = () => saves.set(game.contents().join(), game.save());
    const game = await startGame({ version: '1.20.1', onCommand });
    addTheirs(game);
    const { server, everyone } = await connect(game);
    showEverything(server, 19);
    await until(() => game.game.world.bars.size === 21 && game.sidebar());
    for (const id of ['b7', 'b16']) everyone.hideBossBar({ id });
    await until(() => game.game.world.bars.size === 19);

    const takeOver = async (rollBack?: () => void) => {
      server.setInCharge(false);
      await server.runCommand({ id: 'wait', text: 'list' }, new AbortController().signal);
      rollBack?.();
      server.setInCharge(true);
      await eventually(() => expect(game.contents()).toEqual(THEIRS));
    };
    server.want({ permissions: [], facts: [] });
    await takeOver();
    expect(saves.size).toBeGreaterThan(40);
    for (const rollBack of [...saves.values()]) await takeOver(rollBack);
  });

  it('gets back what still runs, and loses what ended, while its server was away', async () => {
    const { game, everyone } = await fullWorld('1.21.8', 2);
    await game.stop();
    everyone.hideBossBar({ id: 'b0' });
    await game.start();
    await eventually(() => expect(barNames(game, 'Bob')).toEqual(['b1']));
    await eventually(() =>
      expect(game.sidebar()).toEqual({ title: 'Soon', lines: ['one', 'two'] }),
    );
  });

  it('keeps two networks apart', async () => {
    const { game } = await fullWorld('1.20.1', 1);
    const before = game.contents();
    const { server } = await connect(game, { network: 'other' });
    showEverything(server, 1);
    await until(() => game.contents().length === 2 * before.length - THEIRS.length);
    await server.close();
    expect(game.contents()).toEqual(before);
  });

  it('is not changed by a connector that is not in charge', async () => {
    const { game, server } = await fullWorld('1.21.8', 1);
    const before = game.contents();
    server.setInCharge(false);
    const standby = await connect(game, { inCharge: false });
    standby.everyone.sendMessage('hello');
    await polls(game);
    await Promise.all([server.close(), standby.server.close()]);
    expect(game.contents()).toEqual(before);
    expect(game.player('Bob').screen.chat).toEqual([]);
  });

  it('loses a bar that a deposed connector adds late', async () => {
    const { game, everyone } = await setUp();
    everyone.showBossBar(bar('raid'));
    const { id } = await until(() => game.barsSeenBy('Bob')[0]);
    game.console(`bossbar add ${id.replace(/0$/, '5')} "stale"`);
    await eventually(() => expect(game.contents()).toEqual([id]));
  });
});
