// npm test: sets everything up, then runs each suite. `--only=SUITE` picks one. Other arguments go to jest.
import { ensureBuilt } from './lib/build.js';
import { ensureDependencies } from './lib/dependencies.js';
import { redisEnvironment } from './lib/redis.js';
import { giveUp, runNode } from './lib/run.js';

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
