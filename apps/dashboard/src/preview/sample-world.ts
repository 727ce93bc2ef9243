import type { FactKey, Facts } from '#shared/placeholder/facts.js';
import type { PlayerSource, ServerSource } from '#shared/placeholder/index.js';

/** Stand-ins for what only a real server can tell. */
const FACTS: Partial<Facts> = {
  'server.tps': 20,
  'server.mspt': 12.5,
  'server.version': '1.21.8',
  'server.online': 3,
  'server.max_players': 100,
  'server.time_of_day': 6000,
  'server.day': 128,
  'world.id': 'minecraft:overworld',
  'world.player_count': 3,
  'player.ping': 32,
  'player.x': 80,
  'player.y': 64,
  'player.z': 4,
  'player.health': 20,
  'player.max_health': 20,
  'player.hunger': 20,
};

const fact = (key: FactKey): Facts[FactKey] | undefined => FACTS[key];

export const SAMPLE_SERVER: ServerSource = { name: 'lobby', fact };
export const SAMPLE_PLAYER: PlayerSource = {
  name: 'Steve',
  uuid: '00000000-0000-4000-8000-000000000000',
  fact,
};
