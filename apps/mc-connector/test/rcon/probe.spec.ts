import {
  RconTestServer,
  type TestServerOptions,
} from '../../../../test/support/rcon-server/index.js';
import { probeRcon } from '../../src/adapters/rcon/probe.js';

let server: RconTestServer;
const start = async (options?: TestServerOptions) => (server = await RconTestServer.start(options));
afterEach(() => server.stop());

describe.each(['vanilla', 'paper'] as const)('on %s, detection', (flavour) => {
  it.each([
    ['1.20.1', '1.20.1-1.20.2'],
    ['1.20.4', '1.20.3-1.20.4'],
    ['1.20.5', '1.20.5-1.21.1'],
    ['1.21.1', '1.20.5-1.21.1'],
    ['1.21.3', '1.21.2-1.21.3'],
    ['1.21.4', '1.21.4'],
    ['1.21.5', '1.21.5'],
    ['1.21.11', '1.21.11'],
    ['26.2', '26.2'],
  ])('reports %s as %s, unseen by players', async (version, label) => {
    await start({ version, flavour, players: [{ name: 'Alice', tags: ['tminus'] }] });
    const before = structuredClone(server.player('Alice'));
    expect(await probeRcon(server.config)).toMatchObject({ ok: true, version: label });
    expect(structuredClone(server.player('Alice'))).toEqual(before);
  });
});

describe('the login probe', () => {
  it("reads Paper's own version reply", async () => {
    const version = () => '§fThis server is running Paper version git-Paper-496 (MC: 1.20.4)\n';
    await start({ version: '1.20.4', flavour: 'paper', commands: { version } });
    expect(await probeRcon(server.config)).toMatchObject({ version: '1.20.4' });
  });

  it("is not misled by another connection's reply", async () => {
    const strays = ['Server version info:id = 26.2'];
    const version = () => strays.pop() ?? 'Unknown or incomplete command';
    await start({ version: '1.21.4', commands: { version } });
    expect(await probeRcon(server.config)).toMatchObject({ version: '1.21.4' });
  });

  it('takes the configured version without asking', async () => {
    await start();
    expect(await probeRcon({ ...server.config, version: '1.21' })).toMatchObject({
      version: '1.21',
    });
    expect(server.commands(/version/)).toEqual([]);
  });

  it('tells whether the game rules echo commands', async () => {
    await start({ version: '26.2' });
    server.console('gamerule send_command_feedback false');
    expect(await probeRcon(server.config)).toMatchObject({ mayEchoCommands: true });
    server.console('gamerule log_admin_commands false');
    expect(await probeRcon(server.config)).toMatchObject({ mayEchoCommands: false });
  });

  it('names a wrong password and a closed port', async () => {
    await start();
    expect(await probeRcon({ ...server.config, password: 'guess' })).toEqual({
      ok: false,
      problem: expect.stringContaining(`Wrong RCON password for ${server.address}`),
    });
    await server.stop();
    expect(await probeRcon(server.config)).toEqual({
      ok: false,
      problem: expect.stringMatching(/nothing listens there.*enable-rcon=true/),
    });
  });
});
