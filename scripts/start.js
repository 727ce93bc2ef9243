// npm start: sets everything up, then is `tminus up`.
import { ensureBuilt } from './lib/build.js';
import { ensureDependencies } from './lib/dependencies.js';

stopWithParent();
ensureDependencies();
ensureBuilt();
process.argv.splice(2, 0, 'up');
await import('../dist/apps/cli/src/main.js');

/** npm passes a signal on to the shell that runs this, and some shells die without passing it further. */
function stopWithParent() {
  const parent = process.ppid;
  const check = () => process.ppid !== parent && process.kill(process.pid, 'SIGTERM');
  if (process.env.npm_lifecycle_event === 'start') setInterval(check, 100).unref();
}
