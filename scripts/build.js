// npm run build: installs what is missing, and builds what is stale. It is also `prepare`, so that
// `npm pack` and an install from a git URL have something to ship.
import { ensureBuilt } from './lib/build.js';
import { ensureDependencies } from './lib/dependencies.js';

ensureDependencies();
ensureBuilt();
