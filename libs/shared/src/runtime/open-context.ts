import { setTimeout as delay } from 'node:timers/promises';
import type { Logger } from 'pino';
import { collectDefaultMetrics, Registry } from 'prom-client';
import type { Config } from '../config/config.js';
import { StoreUnavailable } from '../store/connection.js';
import { redisWarnings } from '../store/redis-health.js';
import { Store } from '../store/store.js';
import { describeError, Failure } from './failure.js';
import type { Lifetime } from './lifetime.js';
import { createLogger } from './logger.js';
import type { RoleContext } from './role.js';

const CONNECT_TIMEOUT_MS = 2000;
const RETRY_AFTER_MS = 250;
const REFUSED_LOGIN = /WRONGPASS|NOAUTH|NOPERM/;

/** Opens the log, the store and the metrics that the roles of one process share. */
export async function openContext(
  config: Config,
  warnings: string[],
  lifetime: Lifetime,
): Promise<RoleContext> {
  const logger = createLogger(config);
  lifetime.report = (error) => logger.fatal(describeError(error));
  lifetime.signal.addEventListener('abort', () => logger.info('Stopping'));
  for (const warning of warnings) logger.warn(warning);

  const store = lifetime.hold(await waitForStore(config, logger, lifetime.signal));
  for (const warning of await redisWarnings(store.redis)) logger.warn(warning);

  const metrics = new Registry();
  collectDefaultMetrics({ register: metrics });
  return { config, store, logger, metrics };
}

/** Services start in any order, so a Redis that is away is waited for. A refused login is final. */
async function waitForStore(config: Config, logger: Logger, signal: AbortSignal): Promise<Store> {
  const options = {
    mostCountdowns: config.limits.countdowns,
    connectTimeoutMs: CONNECT_TIMEOUT_MS,
  };
  let reported: string | undefined;
  for (;;) {
    try {
      return await Store.open(config.redis, options);
    } catch (error) {
      if (!(error instanceof StoreUnavailable)) throw error;
      if (REFUSED_LOGIN.test(error.message)) {
        throw new Failure(`${error.message} Check the user and password in redis.url.`);
      }
      if (error.message !== reported) logger.warn(`${error.message}. Waiting for it.`);
      reported = error.message;
      await delay(RETRY_AFTER_MS, undefined, { signal });
    }
  }
}
