import { RedisServer } from './redis-server.js';

/** One Redis serves the whole run. Each test keeps to a key prefix of its own. */
export default async function setUp() {
  globalThis.sharedRedis = await RedisServer.start();
  process.env.TEST_REDIS_URL = globalThis.sharedRedis.url;
}
