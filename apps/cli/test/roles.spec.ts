import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Installation } from '../../../test/support/processes.js';
import { freePort, RedisServer } from '../../../test/support/redis-server.js';
import { until } from '../../../test/support/until.js';

// Each test starts several processes in turn, which is slow on a busy machine.
jest.setTimeout(240_000);

let home: Installation;
let redis: RedisServer;

beforeEach(async () => {
  redis = await RedisServer.start([
    '--requirepass',
    'redis-password',
    '--maxmemory-policy',
    'allkeys-lru',
  ]);
  home = new Installation({ TMINUS_REDIS_URL: redis.url.replace('//', '//:redis-password@') });
});

afterEach(async () => {
  await home.close();
  await redis.stop();
});

test.each(['worker', 'connector'])(
  'a lone %s waits for Redis, answers probes, and stops cleanly',
  async (role) => {
    await redis.kill();
    const port = await freePort();
    const status = async (path: string) => (await fetch(`http://127.0.0.1:${port}${path}`)).status;
    const started = home.spawn([role], { TMINUS_PROBE_PORT: `${port}` });
    await until(() => started.logs.some(({ msg }) => msg.includes('Waiting for it')));
    expect([await status('/healthz'), await status('/readyz')]).toEqual([200, 503]);

    await redis.start();
    await started.ready();
    expect(await status('/readyz')).toBe(200);
    expect(await (await fetch(`${started.url}/metrics`)).text()).toMatch(/^# TYPE tminus_/m);
    expect(started.logs).toContainEqual(
      expect.objectContaining({ level: 'warn', msg: expect.stringContaining('evict') }),
    );

    await redis.kill();
    await until(async () => (await status('/readyz')) === 503);
    expect(await started.stop()).toBe(0);
    expect(started.stderr).not.toContain('redis-password');
  },
);

test('a signal ends the wait for Redis', async () => {
  await redis.kill();
  const api = home.spawn(['api']);
  await until(() => api.logs.length > 0);
  expect(await api.stop()).toBe(0);
});

test.each([
  ['a wrong password', (url) => url.replace('//', '//:wrong-password@'), /WRONGPASS.*redis\.url/],
  ['no password', (url) => url, /NOAUTH.*redis\.url/],
  ['no Redis', () => '', /set TMINUS_REDIS_URL/],
])('%s is final', async (_, urlOf, message) => {
  const { code, stderr } = await home.run(['worker'], {
    env: { TMINUS_REDIS_URL: urlOf(redis.url) },
  });
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test('a lone API needs no RCON password, and commands find it by the settings', async () => {
  home.write('tminus.yml', { servers: { lobby: { rcon: '127.0.0.1:1', password: '${UNSET}' } } });
  home.env.TMINUS_PORT = `${await freePort()}`;
  const api = await home.start(['api']);
  expect(await home.run(['list', '--json'])).toMatchObject({ code: 0, stdout: '[]\n' });
  expect(api.stderr).not.toContain(
    readFileSync(join(home.dir, '.tminus/admin-token'), 'utf8').trim(),
  );
});

test.each([
  [['connector'], /\/(bullmq|fastify|@nestjs\/swagger)\/|apps\/(api|worker)\//],
  [['worker'], /\/(fastify|@nestjs\/swagger)\/|apps\/(api|mc-connector)\//],
  [['render', 'text'], /\/(ioredis|@nestjs|luxon|pino)\//],
  [['--help'], /\/(ioredis|@nestjs|luxon|pino|yaml)\//],
])('%j loads only what it uses', async (args, unwanted) => {
  const loaded = home.write('loaded.txt', '');
  const hook = `import { appendFileSync } from 'node:fs';
    export function load(url, context, next) { appendFileSync('${loaded}', url + '\\n'); return next(url, context); }`;
  const register = `require('node:module').register('file://${home.write('hook.mjs', hook)}');`;
  const env = { NODE_OPTIONS: `--require ${home.write('register.cjs', register)}` };
  await (args[0] === 'connector' || args[0] === 'worker'
    ? home.start(args, env)
    : home.run(args, { env }));

  const modules = readFileSync(loaded, 'utf8').split('\n');
  expect(modules).toContainEqual(expect.stringContaining('/commander/'));
  expect(modules.filter((url) => unwanted.test(url))).toEqual([]);
});
