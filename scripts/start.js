// npm start: sets everything up, then is `tminus up`. One process, so that signals reach it.
import { ensureBuilt } from './lib/build.js';
import { ensureDependencies } from './lib/dependencies.js';

ensureDependencies();
ensureBuilt();
process.argv.splice(2, 0, 'up');
await import('../dist/apps/cli/src/main.js');
