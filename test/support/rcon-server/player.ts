import { createHash } from 'node:crypto';
import type { Text } from './text.js';

export type Position = [x: number, y: number, z: number];
export type PlayerOptions = string | ({ name: string } & Partial<Omit<TestPlayer, 'screen'>>);

export interface TestPlayer {
  name: string;
  uuid: string;
  /** A team's prefix, which replies put before the name. */
  prefix: string;
  tags: string[];
  dimension: string;
  position: Position;
  rotation: [yaw: number, pitch: number];
  health: number;
  maxHealth: number;
  food: number;
  saturation: number;
  screen: Screen;
}

/** What a player has been sent since joining. Each list is oldest first. */
export interface Screen {
  chat: Text[];
  actionbar: Text[];
  title: Text[];
  subtitle: Text[];
  times?: number[];
  sounds: { id: string; source: string; position: Position; volume: number; pitch: number }[];
  dialog?: any;
}

export function playerOf(options: PlayerOptions): TestPlayer {
  const given = typeof options === 'string' ? { name: options } : options;
  const hash = createHash('md5').update(given.name).digest('hex');
  return {
    uuid: hash.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
    prefix: '',
    tags: [],
    dimension: 'minecraft:overworld',
    position: [0.5, 64, 0.5],
    rotation: [0, 0],
    health: 20,
    maxHealth: 20,
    food: 20,
    saturation: 5,
    ...given,
    screen: { chat: [], actionbar: [], title: [], subtitle: [], sounds: [] },
  };
}

export function displayName(player: TestPlayer) {
  return player.prefix + player.name;
}
