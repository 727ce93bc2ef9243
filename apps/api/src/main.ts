import { runAlone } from '#shared/runtime/run-alone.js';
import { startApi } from './api.js';

await runAlone('api', startApi);
