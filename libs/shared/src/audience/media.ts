import type { BarColor, BarStyle } from '../countdown/definition.js';
import type { Component } from '../text/component.js';

/** Who a chat message is from. */
export interface Identity {
  readonly uuid: string;
}

/** Anything that has an identity, such as a player. */
export interface Identified {
  readonly identity: Identity;
}

/** The game itself, as the source of a message. */
export const NIL_IDENTITY: Identity = Object.freeze({
  uuid: '00000000-0000-0000-0000-000000000000',
});

export const MESSAGE_TYPES = ['system', 'chat'] as const;
export type MessageType = (typeof MESSAGE_TYPES)[number];

export interface Title<Text = Component> {
  readonly title: Text;
  readonly subtitle?: Text;
  /** Absent means the times that the player's game already has. */
  readonly times?: TitleTimes;
}

/** In game ticks, of which a second has 20. */
export interface TitleTimes {
  readonly fade_in: number;
  readonly stay: number;
  readonly fade_out: number;
}

export const DEFAULT_TITLE_TIMES: TitleTimes = Object.freeze({
  fade_in: 10,
  stay: 70,
  fade_out: 20,
});

export interface BossBar<Text = Component> {
  /** Showing another bar with this id changes this one. */
  readonly id: string;
  readonly name: Text;
  /** From 0 to 1. */
  readonly progress: number;
  readonly color: BarColor;
  readonly style: BarStyle;
}

export interface Sidebar<Text = Component> {
  readonly id: string;
  readonly title: Text;
  /** From the top. The game has room for 15. */
  readonly lines: readonly Text[];
}

/** A header that stays above the player list until it is hidden. */
export interface PlayerListBanner<Text = Component> {
  readonly id: string;
  readonly header: Text;
}

export interface Dialog<Text = Component> {
  readonly title: Text;
  readonly body: readonly Text[];
}

export interface Book<Text = Component> {
  readonly title: Text;
  readonly author: Text;
  readonly pages: readonly Text[];
}

export const SOUND_SOURCES = [
  'master',
  'music',
  'record',
  'weather',
  'block',
  'hostile',
  'neutral',
  'player',
  'ambient',
  'voice',
] as const;
export type SoundSource = (typeof SOUND_SOURCES)[number];

export interface Sound {
  /** Such as `minecraft:entity.player.levelup`. */
  readonly key: string;
  readonly source: SoundSource;
  readonly volume: number;
  /** From 0 to 2. */
  readonly pitch: number;
}

/** Which sounds to stop. With neither key, all of them. */
export interface SoundStop {
  readonly key?: string;
  readonly source?: SoundSource;
}

export interface Position {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A sound at its ordinary volume and pitch, unless `options` say otherwise. */
export function sound(key: string, options: Partial<Omit<Sound, 'key'>> = {}): Sound {
  return { key, source: 'master', volume: 1, pitch: 1, ...options };
}
