// npm run build: installs what is missing, and builds what is stale.
import { ensureBuilt } from './lib/build.js';
import { ensureDependencies } from './lib/dependencies.js';

// As `prepare`, this runs inside an install, which must not start another.
if (process.env.npm_lifecycle_event !== 'prepare') ensureDependencies();
ensureBuilt();
