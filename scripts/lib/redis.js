import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { giveUp, root } from './run.js';

/** Finds Redis as `tminus up` does, and tells the tests how to run it. */
export async function redisEnvironment() {
  if (process.env.TEST_REDIS_SERVER) return {};
  const { findNativeRedis } = await import('../../dist/apps/cli/src/own-redis/find-redis.js');
  mkdirSync(join(root, '.tminus'), { recursive: true, mode: 0o700 });
  const search = { folder: join(root, '.tminus', 'redis-packages'), say: console.error };
  // Not Docker: the tests kill servers, and join them into clusters on loopback.
  const { command, env } = await findNativeRedis(search).catch((error) => giveUp(error.message));
  // On PATH too, so that each `tminus up` in a test does not unpack its own.
  return {
    TEST_REDIS_SERVER: command,
    ...env,
    PATH: [process.env.PATH, search.folder].join(delimiter),
  };
}
