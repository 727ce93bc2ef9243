import { runAlone } from '#shared/runtime/run-alone.js';
import { startConnector } from './connector.js';

await runAlone('connector', startConnector);
