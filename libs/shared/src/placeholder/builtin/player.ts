import { Duration } from 'luxon';
import { asComponent, toPlain, type ComponentLike } from '../../text/index.js';
import type { Provider } from '../provider.js';
import type { PlayerSource } from '../sources.js';
import { decimals, fromFact, NOT_SUPPLIED, trafficLight } from './from-fact.js';

const MS_PER_TICK = 50;

const STATISTIC =
  /^(?:(?:minecraft:)?(custom|mined|crafted|used|broken|picked_up|dropped|killed_by|killed)[ /:_])?(?:([a-z0-9_-]+):)?([a-z0-9_]+)$/;

export const PLAYER_PLACEHOLDERS: Provider<'player'>[] = [
  {
    id: 'player:name',
    aliases: ['player:name_unformatted'],
    source: 'player',
    description: "The player's name",
    resolve: (player) => player.name,
  },
  {
    id: 'player:uuid',
    source: 'player',
    description: "The player's UUID",
    resolve: (player) => player.uuid || NOT_SUPPLIED,
  },
  {
    id: 'player:displayname',
    source: 'player',
    description: "The player's name as chat shows it",
    facts: () => ['player.display_name'],
    resolve: displayName,
  },
  {
    id: 'player:displayname_unformatted',
    source: 'player',
    description: "The player's name as chat shows it, without its style",
    facts: () => ['player.display_name'],
    resolve: (player) => toPlain(asComponent(displayName(player))),
  },
  fromFact('player:ping', 'player', { description: 'Ping in milliseconds', fact: 'player.ping' }),
  fromFact('player:ping_colored', 'player', {
    description: 'Ping, in green, gold or red',
    fact: 'player.ping',
    format: (ping) => trafficLight(String(ping), ping < 100, ping < 200),
    aliases: ['player:colored_ping'],
  }),
  ...(['x', 'y', 'z'] as const).map((axis) =>
    fromFact(`player:pos_${axis}`, 'player', {
      description: `The ${axis} coordinate; the argument is the number of decimals`,
      fact: `player.${axis}`,
      format: decimals(2),
      aliases: [`player:${axis}`],
    }),
  ),
  ...(['health', 'max_health', 'hunger', 'saturation'] as const).map((gauge) =>
    fromFact(`player:${gauge}`, 'player', {
      description: `The player's ${gauge.replace('_', ' ')}; the argument is the number of decimals`,
      fact: `player.${gauge}`,
      format: decimals(0),
    }),
  ),
  fromFact('player:playtime', 'player', {
    description: 'Time played; the argument is a pattern such as HH:mm',
    fact: 'player.statistic/minecraft.custom:minecraft.play_time',
    format: playtime,
  }),
  fromFact('player:statistic', 'player', {
    description: 'A statistic, such as deaths or mined stone',
    fact: statisticFact,
    aliases: ['statistic'],
  }),
];

function displayName(player: PlayerSource): ComponentLike {
  return (player.fact?.('player.display_name') as ComponentLike | undefined) ?? player.name;
}

function playtime(ticks: number, pattern: string): string {
  const duration = Duration.fromMillis(ticks * MS_PER_TICK);
  if (!pattern) return duration.toFormat("d'd' h'h' m'm' s's'").replace(/^(0[dhm] )+/, '');
  return duration.toFormat(pattern.replace(/'[^']*'|H/g, (part) => (part === 'H' ? 'h' : part)));
}

/** The pattern also keeps an argument from breaking out of the command that asks for it. */
function statisticFact(argument: string): `player.statistic/${string}` | undefined {
  const [, type = 'custom', namespace = 'minecraft', name] =
    STATISTIC.exec(argument.toLowerCase()) ?? [];
  if (name === undefined) return undefined;
  const renamed = name === 'play_one_minute' ? 'play_time' : name;
  return `player.statistic/minecraft.${type}:${namespace}.${renamed}`;
}
