import type { Countdown } from '#shared/countdown/countdown.js';
import type { NetworkSettings } from '#shared/countdown/settings.js';
import { createRegistry, type PlaceholderRegistry } from '#shared/placeholder/index.js';

export function networkRegistry(
  _find: (name: string) => Countdown | undefined,
  _settings: () => NetworkSettings,
): PlaceholderRegistry {
  return createRegistry();
}
