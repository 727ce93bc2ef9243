import type { Command } from '../game.js';
import { displayName, type Position, type TestPlayer } from '../player.js';
import { Failure } from '../reader.js';
import { readSnbt } from '../snbt.js';
import { readPosition, readTargets } from '../targets.js';

const decimal = (value: number) => (Number.isInteger(value) ? value.toFixed(1) : String(value));
const isInWorld = (position: Position) => position.every((axis) => Math.abs(axis) < 30_000_000);

const ENTITY_DATA: Record<string, (player: TestPlayer) => string> = {
  Pos: ({ position }) => `[${position.map((axis) => `${decimal(axis)}d`).join(', ')}]`,
  Health: ({ health }) => `${decimal(health)}f`,
  foodLevel: ({ food }) => String(food),
  foodSaturationLevel: ({ saturation }) => `${decimal(saturation)}f`,
  Dimension: ({ dimension }) => `"${dimension}"`,
};

export const data: Command = (reader, game) => {
  reader.literal('get');
  reader.literal('entity');
  const targets = readTargets(reader, game, 'entity');
  const path = reader.word();
  const scale = reader.optional(() => reader.number());
  return (source) => {
    const player = targets(source)[0]!;
    if (!ENTITY_DATA[path]) throw new Failure('arguments.nbtpath.nothing_found', path);
    const value = ENTITY_DATA[path](player);
    if (scale === undefined) return game.reply('data.entity.query', displayName(player), value);
    const scaled = Math.floor(parseFloat(value) * scale);
    return game.reply('data.entity.get', path, displayName(player), scale.toFixed(2), scaled);
  };
};

export const attribute: Command = (reader, game) => {
  const targets = readTargets(reader, game, 'entity');
  const id = reader.id();
  if (id !== `minecraft:${game.since('1.21.2') ? '' : 'generic.'}max_health`) {
    reader.fail('argument.resource.not_found', id, 'minecraft:attribute');
  }
  if (reader.literal('get', 'base') === 'base') {
    reader.literal('get', game.since('1.21.4') && 'reset');
  }
  return (source) => {
    const { name, maxHealth } = targets(source)[0]!;
    return `Value of attribute Max Health for entity ${name} is ${decimal(maxHealth)}`;
  };
};

export const teleport: Command = (reader, game) => {
  const targets = readTargets(reader, game, 'entities');
  const place = readPosition(reader);
  const rotation = reader.optional(() => [reader.number(), reader.number()]);
  return (source) => {
    const players = targets(source);
    const position = place(source);
    if (!isInWorld(position)) throw new Failure('teleport.invalidPosition');
    for (const player of players) {
      Object.assign(player, { dimension: source.dimension, position }, rotation && { rotation });
    }
    return game.reply(
      `teleport.success.location.${players.length === 1 ? 'single' : 'multiple'}`,
      players.length === 1 ? displayName(players[0]!) : players.length,
      ...position.map((axis) => axis.toFixed(6)),
    );
  };
};

export const rotate: Command = (reader, game) => {
  const targets = readTargets(reader, game, 'entity');
  const rotation: [number, number] = [reader.number(), reader.number()];
  return (source) => `Rotated ${displayName(Object.assign(targets(source)[0]!, { rotation }))}`;
};

export const summon: Command = (reader, game) => {
  const type = reader.id();
  const place = reader.optional(() => readPosition(reader));
  const nbt = reader.optional(() => readSnbt(reader.next(), game.since('1.21.5')));
  return (source) => {
    const position = place?.(source) ?? source.position;
    if (!isInWorld(position)) throw new Failure('summon.invalidPosition');
    game.show(game.summoned, { type, dimension: source.dimension, position, nbt });
    const words = type.replace(/.*:/, '').split('_');
    const name = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join(' ');
    return game.reply('summon.success', name);
  };
};

export const give: Command = (reader, game) => {
  const targets = readTargets(reader, game);
  const item = reader.token();
  const count = reader.optional(() => reader.integer(1)) ?? 1;
  return (source) => {
    const players = targets(source);
    const who = players.length === 1 ? displayName(players[0]!) : `${players.length} players`;
    return `Gave ${count} [${item}] to ${who}`;
  };
};

export const effect: Command = (reader, game) => {
  reader.literal('give');
  const targets = readTargets(reader, game, 'entities');
  const id = reader.id();
  reader.optional(() => [reader.integer(1), reader.optional(() => reader.integer(0))]);
  return (source) => `Applied effect ${id} to ${targets(source).length} targets`;
};

export const kick: Command = (reader, game) => {
  const targets = readTargets(reader, game);
  const reason = reader.optional(() => reader.rest()) ?? 'Kicked by an operator';
  return (source) => {
    const players = targets(source);
    for (const { name } of players) game.players.delete(name.toLowerCase());
    return players.map((player) => `Kicked ${displayName(player)}: ${reason}`).join('');
  };
};
