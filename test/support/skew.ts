import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot } from '#shared/runtime/package-root.js';

/** The environment for a process whose host's clock is `skewMs` off. */
export function skewedBy(skewMs: number) {
  const preload = pathToFileURL(join(packageRoot(), 'test/support/skew-clock.js'));
  return { SKEW_MS: String(skewMs), NODE_OPTIONS: `--import ${preload}` };
}
