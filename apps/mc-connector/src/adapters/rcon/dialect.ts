import { isVersionAtLeast } from '#shared/text/index.js';

export interface DialectFacts {
  /** The release, or the earliest that it can be. */
  version: string;
  /** For operators: the release, or a range where the server does not say. None if unknown. */
  label?: string;
  /** `minecraft:` where plugins may have taken the game's command names, as on Paper. */
  prefix: string;
  /** The same, after `execute … run`. */
  nestedPrefix: string;
}

/** How one server wants its commands written. */
export class Dialect {
  constructor(readonly facts: DialectFacts) {}

  since(release: string): boolean {
    return isVersionAtLeast(this.facts.version, release);
  }

  /** The game's own `command`, optionally under `execute <context> run`. */
  line(command: string, context?: string): string {
    const { prefix, nestedPrefix } = this.facts;
    return context ? `${prefix}execute ${context} run ${nestedPrefix}${command}` : prefix + command;
  }
}
