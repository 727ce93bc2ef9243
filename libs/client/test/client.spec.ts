import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from 'node:events';
import { TestApi } from '../../../apps/api/test/harness.js';
import { ApiError, createClient, dataOf, followEvents } from '../src/index.js';

describe('the generated types', () => {
  const check = (...file: string[]) =>
    spawnSync(process.execPath, ['libs/client/generate.js', '--check', ...file], {
      encoding: 'utf8',
    });

  test('are those of the OpenAPI document', () => {
    expect(check()).toMatchObject({ stderr: '', status: 0 });
  });

  test('fail the check once they differ', () => {
    const folder = mkdtempSync(join(tmpdir(), 'tminus-client-'));
    const fresh = readFileSync('libs/client/src/schema.generated.ts', 'utf8');
    writeFileSync(join(folder, 'stale.ts'), fresh.replace('remaining_ms', 'left_ms'));
    const result = check(join(folder, 'stale.ts'));
    rmSync(folder, { recursive: true });
    expect(result).toMatchObject({ stderr: expect.stringContaining('stale'), status: 1 });
  });
});

describe('against the API', () => {
  afterEach(() => TestApi.closeAll());

  async function connect() {
    const { role, context } = await TestApi.start();
    const client = createClient({ url: role.url, token: context.config.adminToken });
    const put = (name: string, duration: string) =>
      dataOf(
        client.PUT('/v1/countdowns/{name}', {
          params: { path: { name } },
          body: { type: 'MANUAL', duration },
        }),
      );
    return { client, put };
  }

  test('gives the body of a success, and throws the problem of a refusal', async () => {
    const { put } = await connect();
    expect(await put('raid', '5m')).toMatchObject({ name: 'raid', state: 'stopped' });
    await expect(put('raid', 'soon')).rejects.toMatchObject({
      name: 'ApiError',
      status: 422,
      problem: { errors: [{ field: 'duration' }] },
    });
  });

  test('follows events, and goes on from the last one seen', async () => {
    const { client, put } = await connect();
    const events = followEvents(client);
    expect((await events.next()).value).toMatchObject({ type: 'ready' });
    await put('first', '5m');
    const { value: first } = await events.next();
    expect(first).toMatchObject({ type: 'created', countdown: { name: 'first' } });
    await events.return(undefined);

    await put('second', '5m');
    const resumed = followEvents(client, { after: first.id });
    expect((await resumed.next()).value).toMatchObject({ type: 'created', name: 'second' });
    await resumed.return(undefined);
  });
});

test("makes sense of a proxy's error page, and gives up on a silent stream", async () => {
  const proxy = createServer(({ url }, reply) => {
    if (url === '/v1/events') reply.flushHeaders();
    else reply.writeHead(502).end('<h1>nginx</h1>');
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const client = createClient({ url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}` });
  try {
    const error = await dataOf(client.GET('/v1/me')).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({
      message: 'The server answered 502 Bad Gateway.',
      problem: undefined,
    });
    await expect(followEvents(client, { patienceMs: 50 }).next()).rejects.toThrow('gone silent');
  } finally {
    proxy.closeAllConnections();
    proxy.close();
  }
});
