import { runAlone } from '#shared/runtime/run-alone.js';
import type { LocalOptions } from '../program/options.js';

// Each loads its own app and no other, which keeps a lone role small.

export function api({ config }: LocalOptions): Promise<never> {
  const app = () => import('../../../api/src/api.js');
  return runAlone('api', async (context) => (await app()).startApi(context), config);
}

export function worker({ config }: LocalOptions): Promise<never> {
  const app = () => import('../../../worker/src/worker.js');
  return runAlone('worker', async (context) => (await app()).startWorker(context), config);
}

export function connector({ config }: LocalOptions): Promise<never> {
  const app = () => import('../../../mc-connector/src/connector.js');
  return runAlone('connector', async (context) => (await app()).startConnector(context), config);
}
