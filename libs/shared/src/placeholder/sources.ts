import type { ComponentLike } from '../text/index.js';
import type { FactSource } from './facts.js';

export interface ServerSource extends FactSource {
  readonly name: string;
}

export interface PlayerSource extends FactSource {
  readonly name: string;
  readonly uuid: string;
}

export interface ConsoleSource {
  readonly name: string;
}

/** What a placeholder can be about. Add a kind of your own by declaration merging. */
export interface Sources {
  server: ServerSource;
  player: PlayerSource;
  console: ConsoleSource;
}

/** A provider for `any` needs no source, and is given the whole context. */
export type SourceKind = keyof Sources | 'any';

export type SourceOf<K extends SourceKind> = K extends keyof Sources
  ? Sources[K]
  : PlaceholderContext;

export type ArgumentValue = ComponentLike | number | boolean;

/** Everything that one rendering of a template may draw on. */
export interface PlaceholderContext extends Partial<Sources> {
  /** Who reads the text, for relational placeholders. The default is `player`. */
  observer?: PlayerSource | ConsoleSource;
  /** The values of the template's `arguments`. */
  values?: Readonly<Record<string, ArgumentValue>>;
  /** Milliseconds since the epoch. The default is this host's clock. */
  now?: number;
}
