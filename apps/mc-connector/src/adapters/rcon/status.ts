import type { Capability } from '#shared/display/capabilities.js';
import type { LinkStatus } from '../../game-server.js';
import type { Dialect } from './dialect.js';

const ON_EVERY_VERSION: readonly Capability[] = [
  'chat',
  'action_bar',
  'title',
  'boss_bar',
  'sidebar',
  'sound',
  'teleport',
  'fireworks',
  'commands',
  'tags',
];

export const NOT_YET_CONNECTED: LinkStatus = { connected: false, capabilities: ON_EVERY_VERSION };

export function connectedStatus(dialect: Dialect): LinkStatus {
  const { label, prefix } = dialect.facts;
  return {
    connected: true,
    version: label,
    platform: label && (prefix ? 'Paper' : 'vanilla'),
    capabilities: dialect.since('1.21.6') ? [...ON_EVERY_VERSION, 'dialog'] : ON_EVERY_VERSION,
  };
}
