import { createHash } from 'node:crypto';

/**
 * The names of all that one network keeps in a world. They are numbered, not named after
 * countdowns, so that leftovers can be found with no record of what was being shown.
 */
export class WorldNames {
  private readonly network: string;

  constructor(redisPrefix: string) {
    this.network = digest(redisPrefix);
  }

  bar(slot: number): string {
    return `tminus:${this.network}/${slot}`;
  }

  get sidebar(): string {
    return `tminus.${this.network}.sidebar`;
  }

  team(line: number): string {
    return `tminus.${this.network}.line${line}`;
  }

  /** A score holder made only of colour codes, which shows as nothing and is no player's name. */
  lineHolder(line: number): string {
    return `${this.network}${line.toString(16)}r`.replace(/./g, '§$&');
  }

  statistic(criterion: string): string {
    return `tminus.${this.network}.stat.${digest(criterion)}`;
  }

  /** Our statistics in a reply to `scoreboard objectives list`. */
  statisticsIn(reply: string): string[] {
    return reply.match(new RegExp(`tminus\\.${this.network}\\.stat\\.[0-9a-f]{8}`, 'g')) ?? [];
  }
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}
