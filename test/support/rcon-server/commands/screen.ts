import type { Command, Game } from '../game.js';
import { Failure } from '../reader.js';
import { readSnbt } from '../snbt.js';
import { readPosition, readTargets } from '../targets.js';
import { plainOf, textOf } from '../text.js';

const soundSources = (game: Game) => [
  ...'master music record weather block hostile neutral player ambient voice'.split(' '),
  game.since('1.21.6') && 'ui',
];

export const tellraw: Command = (reader, game) => {
  const targets = readTargets(reader, game);
  const text = game.text(reader);
  return (source) => {
    for (const { screen } of targets(source)) game.show(screen.chat, text);
    return '';
  };
};

export const title: Command = (reader, game) => {
  const targets = readTargets(reader, game);
  const action = reader.literal('title', 'subtitle', 'actionbar', 'times', 'clear', 'reset');
  if (action === 'times') {
    const times = [reader.integer(0), reader.integer(0), reader.integer(0)];
    return (source) => {
      for (const { screen } of targets(source)) screen.times = times;
      return game.replyAbout(targets(source), 'title.times');
    };
  }
  if (action === 'clear' || action === 'reset') {
    return (source) => {
      for (const { screen } of targets(source)) {
        game.show(screen.title, textOf(''));
        if (action === 'reset') screen.times = undefined;
      }
      return game.replyAbout(targets(source), action === 'clear' ? 'title.cleared' : 'title.reset');
    };
  }
  const text = game.text(reader);
  return (source) => {
    const players = targets(source);
    for (const { screen } of players) game.show(screen[action], text);
    return game.replyAbout(players, `title.show.${action}`);
  };
};

export const playsound: Command = (reader, game) => {
  const id = reader.id();
  const category = reader.literal(...soundSources(game));
  const targets = readTargets(reader, game);
  const place = reader.optional(() => readPosition(reader));
  const volume = reader.optional(() => reader.number(0)) ?? 1;
  const pitch = reader.optional(() => reader.number(0, 2)) ?? 1;
  return (source) => {
    const position = place?.(source) ?? source.position;
    const hearers = targets(source).filter(
      (player) =>
        (player.dimension === source.dimension || !game.since('26.1')) &&
        Math.hypot(...position.map((at, axis) => at - player.position[axis]!)) <=
          16 * Math.max(volume, 1),
    );
    if (hearers.length === 0) throw new Failure('playsound.failed');
    for (const { screen } of hearers) {
      game.show(screen.sounds, { id, source: category, position, volume, pitch });
    }
    return game.replyAbout(hearers, 'playsound.success', id);
  };
};

export const stopsound: Command = (reader, game) => {
  const targets = readTargets(reader, game);
  const category = reader.optional(() => reader.literal('*', ...soundSources(game)));
  const id = category === '*' ? reader.id() : reader.optional(() => reader.id());
  const only = category === '*' ? undefined : category;
  return (source) => {
    for (const { screen } of targets(source)) {
      screen.sounds = screen.sounds.filter(
        (sound) => (only && sound.source !== only) || (id && sound.id !== id),
      );
    }
    const key = `stopsound.success.${only ? 'source' : 'sourceless'}.${id ? 'sound' : 'any'}`;
    return game.reply(key, id ?? only, only);
  };
};

export const dialog: Command = (reader, game) => {
  const action = reader.literal('show', 'clear');
  const targets = readTargets(reader, game);
  const shown = action === 'show' ? readSnbt(reader.next(), true) : undefined;
  try {
    if (shown && shown.type !== 'minecraft:notice') throw new Error('Unknown dialog type');
    if (shown) plainOf([shown.title, ...(shown.body ?? []).map((part: any) => part.contents)]);
  } catch (error) {
    reader.fail('Failed to parse structure: %s', (error as Error).message);
  }
  return (source) => {
    for (const { screen } of targets(source)) screen.dialog = shown;
    return game.replyAbout(targets(source), `dialog.${action}`);
  };
};
