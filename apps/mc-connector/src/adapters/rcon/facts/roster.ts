import type { FactKey, FactValue } from '#shared/placeholder/facts.js';
import type { Player } from '../../../game-server.js';

export type FactTable = Map<FactKey, FactValue>;

export class OnlinePlayer implements Player {
  readonly facts: FactTable = new Map();

  constructor(
    readonly name: string,
    readonly uuid: string,
  ) {}

  fact(key: FactKey): FactValue | undefined {
    return this.facts.get(key);
  }
}

const LIST = /^There are (\d+) of a max of (\d+) players online: ?(.*)$/s;
const ENTRY = /(.+?) \(([0-9a-f-]{36})\)(?:, |$)/gsy;

/** Who is online, from replies to `list uuids`. */
export class Roster {
  players: readonly OnlinePlayer[] = [];
  maxPlayers?: number;
  private lastReply?: string;

  /**
   * Gives those who joined, or undefined if nothing changed. A damaged reply changes nothing:
   * vanilla's RCON connections share one buffer, so another tool can garble ours.
   */
  update(reply: string): OnlinePlayer[] | undefined {
    if (reply === this.lastReply) return undefined;
    const [, count, most, names = ''] = LIST.exec(reply.trimEnd()) ?? [];
    const entries = [...names.matchAll(ENTRY)];
    if (entries.length !== Number(count)) return undefined;

    const known = new Map(this.players.map((player) => [player.name + player.uuid, player]));
    const joined: OnlinePlayer[] = [];
    this.players = entries.map(([, name = '', uuid = '']) => {
      const player = known.get(name + uuid) ?? new OnlinePlayer(name, uuid);
      if (!known.has(name + uuid)) joined.push(player);
      return player;
    });
    this.maxPlayers = Number(most);
    this.lastReply = reply;
    return joined;
  }

  /** Each player by the name that replies use, which a team may add to, from a reply to `list`. */
  byDisplayName(reply: string): Map<string, OnlinePlayer> {
    const shown = LIST.exec(reply)?.[3]?.split(', ') ?? [];
    return new Map(
      this.players.map((player, index) => {
        const name = shown[index];
        const isTheirs = shown.length === this.players.length && name?.includes(player.name);
        return [isTheirs && name ? name : player.name, player];
      }),
    );
  }
}
