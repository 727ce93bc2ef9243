import type { FactKey } from '#shared/placeholder/index.js';
import { until } from '../../../../test/support/until.js';
import type { Needs } from '../../src/game-server.js';
import { FakeServer } from './fake-server.js';
import { display, Network } from './network.js';

/** Knows its tick rate only a moment after it has been asked for it, as real adapters do. */
class AskedServer extends FakeServer {
  private tps?: number;

  override want(needs: Needs) {
    super.want(needs);
    if (needs.facts.includes('server.tps')) setTimeout(() => (this.tps = 19.5), 50);
  }

  fact(key: FactKey) {
    return key === 'server.tps' ? this.tps : undefined;
  }
}

async function lobbyOf(net: Network) {
  const lobby = new AskedServer('lobby');
  lobby.join('Alice');
  await net.connect(lobby);
  return lobby;
}

Network.test('the first frame and the start message both wait for a value', async (net) => {
  const lobby = await lobbyOf(net);
  await net.create('raid', {
    display: display(['BOSS_BAR', 'ACTION_BAR']),
    messages: { format: '%server:tps%', start: 'Go at %server:tps%' },
  });
  const first = (type: any) => until(() => lobby.texts('Alice', type)[0]);
  expect(await first('boss_bar')).toBe('19.5');
  expect(await first('action_bar')).toBe('19.5');
  expect(await first('message')).toBe('Go at 19.5');
});

Network.test('a bar keeps its old text until an edit has its value', async (net) => {
  const lobby = await lobbyOf(net);
  const { definition } = await net.create('raid', {
    display: display(['BOSS_BAR']),
    messages: { format: 'old' },
  });
  await until(() => lobby.standing.size === 1);
  const messages = { format: '%server:tps%' };
  await net.do('raid', { type: 'put', definition: { ...definition, messages } });
  await until(() => lobby.up('Alice', 'boss_bar')[0] === '19.5');
  expect(new Set(lobby.texts('Alice', 'boss_bar'))).toEqual(new Set(['old', '19.5']));
  expect(lobby.received('Alice', 'hide_boss_bar')).toEqual([]);
});

Network.test('a value that never comes does not keep a display off', async (net) => {
  const lobby = await lobbyOf(net);
  const messages = { format: '%server:used_ram%' };
  await net.create('raid', { display: display(['BOSS_BAR']), messages });
  expect(await until(() => lobby.texts('Alice', 'boss_bar')[0])).toBe('%server:used_ram%');
});
