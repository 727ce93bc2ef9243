// npm run chaos, npm run bench: sets everything up, bundles the tool's TypeScript, and runs it.
import { ensureBuilt } from './lib/build.js';
import { ensureDependencies } from './lib/dependencies.js';
import { redisEnvironment } from './lib/redis.js';
import { root, runNode } from './lib/run.js';

const [tool, ...args] = process.argv.slice(2);
const outfile = `dist/tools/${tool}.js`;

ensureDependencies();
ensureBuilt();
const { build } = await import('esbuild');
await build({
  absWorkingDir: root,
  entryPoints: [`${tool}/main.ts`],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  external: ['#shared/*'],
});

const env = { ...process.env, ...(await redisEnvironment()) };
process.exitCode = runNode([outfile, ...args], { env }) ? 0 : 1;
