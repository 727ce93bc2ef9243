import { once } from 'node:events';
import { connect } from 'node:net';
import { RedisServer } from '../../../test/support/redis-server.js';
import { until } from '../../../test/support/until.js';
import { TEN_MINUTES, TestApi } from './harness.js';

describe('with a Redis of its own', () => {
  let redis: RedisServer;
  let api: TestApi;
  beforeEach(async () => {
    redis = await RedisServer.start(['--appendonly', 'yes', '--appendfsync', 'always']);
    api = await TestApi.start({ redis: { url: redis.url, prefix: 'outage' } });
    await api.put('/v1/countdowns/raid', { ...TEN_MINUTES, public: true });
  });
  afterEach(async () => {
    await TestApi.closeAll();
    await redis.stop();
  });

  const pause = (token?: string) => api.post('/v1/countdowns/raid/pause', undefined, { token });

  it('answers 503 while Redis is away, and recovers with its streams open', async () => {
    const token = await api.tokenFor('operator');
    const stream = await api.stream('', { token });
    await redis.kill();

    for (const reply of [await pause(), await pause(token), await api.get('/readyz')]) {
      expect([reply.status, reply.headers.get('retry-after')]).toEqual([503, '1']);
    }
    expect((await api.get('/public/countdowns/raid')).body.state).toBe('running');
    expect((await api.get('/healthz')).status).toBe(200);
    expect((await api.get('/metrics')).status).toBe(200);

    await redis.start();
    await until(async () => (await pause(token)).status === 200);
    await stream.next('paused');
    expect(stream.types()).toEqual(['ready', 'paused']);
  });

  it('refuses writes while Redis is full, and still reads', async () => {
    const { client } = api.context.store.redis;
    await client.config('SET', 'maxmemory', '1');
    expect((await pause()).body).toMatchObject({
      status: 503,
      detail: expect.stringMatching(/full/),
    });
    expect((await api.get('/v1/countdowns/raid')).body.state).toBe('running');

    await client.config('SET', 'maxmemory', '0');
    expect((await pause()).body.state).toBe('paused');
  });
});

it('finishes a request in hand when it closes, and ends streams and idle connections', async () => {
  const api = await TestApi.start();
  const stream = await api.stream();
  const port = Number(new URL(api.role.url).port);
  const [idle, busy] = [connect(port, '127.0.0.1').resume(), connect(port, '127.0.0.1')];
  let received = '';
  busy.on('data', (chunk) => (received += chunk));

  const body = JSON.stringify(TEN_MINUTES);
  busy.write(
    'PUT /v1/countdowns/last HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n' +
      `Authorization: Bearer test-admin-token\r\nContent-Length: ${body.length}\r\n\r\n`,
  );
  await until(() => received.includes('100 Continue'));

  const closing = api.close();
  await once(idle, 'close');
  busy.write(body);
  await Promise.all([once(busy, 'close'), closing]);
  expect(received).toContain('201 Created');
  await until(() => stream.closed);
});
