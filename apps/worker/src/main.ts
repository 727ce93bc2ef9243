import { runAlone } from '#shared/runtime/run-alone.js';
import { startWorker } from './worker.js';

await runAlone('worker', startWorker);
