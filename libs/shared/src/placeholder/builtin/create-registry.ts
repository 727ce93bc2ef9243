import { PlaceholderRegistry } from '../registry.js';
import { PLAYER_PLACEHOLDERS } from './player.js';
import { SERVER_PLACEHOLDERS } from './server.js';
import { ofPlayerOrServer, WORLD_PLACEHOLDERS } from './world.js';

const OTHER_PLUGINS = ofPlayerOrServer('papi', {
  description: "Another plugin's placeholder, through PlaceholderAPI",
  fact: (name) => (name === '' ? undefined : (`papi/${name}` as const)),
});

/** A new registry with the `server:`, `world:`, `player:` and `papi` placeholders. */
export function createRegistry(): PlaceholderRegistry {
  return new PlaceholderRegistry().registerAll([
    ...SERVER_PLACEHOLDERS,
    ...WORLD_PLACEHOLDERS,
    ...PLAYER_PLACEHOLDERS,
    ...OTHER_PLUGINS,
  ]);
}
