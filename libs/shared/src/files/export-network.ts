import type { Countdown } from '../countdown/countdown.js';
import { exportYaml } from '../definition/write-yaml.js';
import type { Store } from '../store/store.js';

/** The network's countdowns and settings, as YAML that imports to the same thing. */
export async function exportNetwork(store: Store): Promise<string> {
  const countdowns: Countdown[] = [];
  for await (const countdown of store.model.all()) countdowns.push(countdown);
  return exportYaml(countdowns, await store.model.settings());
}
