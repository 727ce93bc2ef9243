import { whenRedisAnswers } from '#shared/runtime/await-redis.js';
import { testContext } from '../../../test/support/context.js';
import { RedisServer } from '../../../test/support/redis-server.js';
import { until } from '../../../test/support/until.js';
import { startApi } from '../../api/src/api.js';
import { startConnector } from '../../mc-connector/src/connector.js';
import { startWorker } from '../../worker/src/worker.js';

test.each([
  ['API', startApi],
  ['worker', startWorker],
  ['connector', startConnector],
])('the %s starts although Redis goes away just before', async (_, start) => {
  const redis = await RedisServer.start();
  const context = await testContext({ redis: { url: redis.url, prefix: 'test' } });
  const stopping = new AbortController();
  try {
    await redis.kill();
    let hasStarted = false;
    const starting = whenRedisAnswers(context, stopping.signal, () => start(context));
    starting.then(
      () => (hasStarted = true),
      () => (hasStarted = true),
    );
    await until(() => hasStarted || context.logs.some(({ msg }) => msg.includes('Waiting for it')));

    await redis.start();
    const role = await starting;
    await until(async () => /^# TYPE tminus_/m.test(await context.metrics.metrics()));
    await expect(role.close()).resolves.toBeUndefined();
  } finally {
    stopping.abort();
    context.store.close();
    await redis.stop();
  }
});
