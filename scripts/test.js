// npm test: sets everything up, then runs each suite. `--only=SUITE` picks one. Other arguments go to jest.
import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ensureBuilt } from './lib/build.js';
import { ensureDependencies } from './lib/dependencies.js';
import { giveUp, root, runNode } from './lib/run.js';

const SUITES = {
  jest: ['node_modules/jest/bin/jest.js'],
  dashboard: ['apps/dashboard/test/run.js'],
  plugin: ['plugins/e2e/run.js'],
  install: ['node_modules/jest/bin/jest.js', '--testMatch=**/test/install/*.slow.ts'],
};
const USUAL = ['jest', 'dashboard', 'plugin'];

const args = process.argv.slice(2);
const only = args[0]?.startsWith('--only=') ? args.shift().slice('--only='.length) : undefined;
if (only && !(only in SUITES)) giveUp(`The suites are ${Object.keys(SUITES).join(', ')}.`);

ensureDependencies();
ensureBuilt();
const env = { ...process.env, ...(await redisEnvironment()) };

const failed = (only ? [only] : USUAL).filter((suite) => {
  const ownArgs = suite === (only ?? 'jest') ? args : [];
  return !runNode([...SUITES[suite], ...ownArgs], { env });
});
if (failed.length > 0) giveUp(`Failed: ${failed.join(', ')}`);

/** Finds Redis as `tminus up` does, and tells the tests how to run it. */
async function redisEnvironment() {
  if (process.env.TEST_REDIS_SERVER) return {};
  const { findNativeRedis } = await import('../dist/apps/cli/src/own-redis/find-redis.js');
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
