import { once } from 'node:events';
import { connect } from 'node:net';
import { until } from '../until.js';
import { RconTestServer } from './index.js';
import { repliesOf } from './replies.js';
import { describeWithGameData, readGameData } from './shared-data.js';

let server: RconTestServer;
beforeEach(async () => {
  server = await RconTestServer.start({ version: '1.21.4', players: ['Alice'] });
});
afterEach(() => server.stop());

function packet(type: number, body: string) {
  const bytes = Buffer.alloc(14 + Buffer.byteLength(body));
  [bytes.length - 4, 7, type].forEach((field, index) => bytes.writeInt32LE(field, index * 4));
  bytes.write(body, 12);
  return bytes;
}

async function logIn(password = server.password) {
  const socket = connect(server.port, '127.0.0.1').on('error', () => {});
  socket.write(packet(3, password));
  const [answer] = await once(socket, 'data');
  return { socket, id: answer.readInt32LE(4) };
}

describe('the RCON test server', () => {
  it.each([
    ['coalesced', Buffer.concat([packet(2, 'say a'), packet(2, 'say b')])],
    ['split', packet(2, 'say a').subarray(0, 16)],
    ['oversized', packet(2, 'say '.padEnd(1447, 'a'))],
  ])('drops a %s packet without running it', async (kind, bytes) => {
    const { socket } = await logIn();
    socket.write(bytes);
    await until(() => socket.destroyed);
    expect(server.dropped).toEqual([expect.stringContaining(kind)]);
    expect(server.received).toEqual([]);
  });

  it('answers a wrong password, and a command after it, with id -1', async () => {
    const { socket, id } = await logIn('wrong');
    socket.write(packet(2, 'say a'));
    const [answer] = await once(socket, 'data');
    expect([id, answer.readInt32LE(4), server.received]).toEqual([-1, -1, []]);
  });

  it.each([
    ['nonsense', 'Unknown or incomplete command, see below for errornonsense<--[HERE]'],
    ['minecraft:list', expect.stringMatching(/^Unknown or incomplete command/)],
    ['tellraw @a {text:"a"}', expect.stringMatching(/^Invalid chat component/)],
    ['tellraw @a {"text":"a","extra":[]}', expect.stringMatching(/^Invalid chat component/)],
    ['tellraw 1-1-1-1-1 "a"', expect.stringMatching(/^Only players may be affected/)],
    ['tellraw Bob "a"', 'No player was found'],
    ['execute as Alice run bossbar remove a:b', ''],
    ['bossbar add a:B "a"', expect.stringMatching(/^Invalid ID/)],
    ['dialog clear @a', expect.stringMatching(/^Unknown or incomplete command/)],
  ])('refuses %s', (command, reply) => {
    expect(server.console(command)).toEqual(reply);
  });

  it('keeps bars across a restart, for their members only, and lists them by name', async () => {
    server.console('bossbar add a:b "Raid"');
    server.console('bossbar set a:b players @a');
    await server.stop();
    await server.start();
    server.join('Bob');
    expect(server.barsSeenBy('Alice')).toHaveLength(1);
    expect(server.barsSeenBy('Bob')).toEqual([]);
    expect(server.console('bossbar list')).toBe('There are 1 custom bossbar(s) active: [Raid]');
  });
});

describeWithGameData("the test server's replies", () => {
  it("are Mojang's in every version", () => {
    for (const [version, real] of Object.entries<any>(readGameData('replies.json'))) {
      const ours = repliesOf(version);
      const theirs = Object.keys(ours).map((key) => [key, real[key] ?? real[`commands.${key}`]]);
      expect({ version, ...ours }).toEqual({ version, ...Object.fromEntries(theirs) });
    }
  });
});
