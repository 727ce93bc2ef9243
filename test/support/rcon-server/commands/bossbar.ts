import type { Bar, Command, Game, Source } from '../game.js';
import { displayName } from '../player.js';
import { Failure, type Reader } from '../reader.js';
import { readOptionalTargets } from '../targets.js';

const COLORS = ['blue', 'green', 'pink', 'purple', 'red', 'white', 'yellow'];
const STYLES = ['progress', 'notched_6', 'notched_10', 'notched_12', 'notched_20'];
const label = (bar: Bar) => `[${bar.name.plain}]`;

export const bossbar: Command = (reader, game) => {
  const { bars } = game.world;
  const action = reader.literal('add', 'get', 'list', 'remove', 'set');
  if (action === 'list') {
    return () =>
      bars.size === 0
        ? game.reply('bossbar.list.bars.none')
        : game.reply('bossbar.list.bars.some', bars.size, [...bars.values()].map(label).join(', '));
  }

  const id = reader.id();
  const find = () => {
    if (!bars.has(id)) throw new Failure('bossbar.unknown', id);
    return bars.get(id)!;
  };
  switch (action) {
    case 'add': {
      const name = game.text(reader);
      const defaults = { color: 'white', style: 'progress', value: 0, max: 100, visible: true };
      return () => {
        if (bars.has(id)) throw new Failure('bossbar.create.failed', id);
        bars.set(id, { id, name, ...defaults, members: [] });
        return game.reply('bossbar.create.success', label(find()));
      };
    }
    case 'get':
      reader.literal('value');
      return () => game.reply('bossbar.get.value', label(find()), find().value);
    case 'remove':
      return () => {
        const reply = game.reply('bossbar.remove.success', label(find()));
        bars.delete(id);
        return reply;
      };
    case 'set': {
      const change = readChange(reader, game);
      return (source) => change(find(), source);
    }
  }
};

function readChange(reader: Reader, game: Game): (bar: Bar, source: Source) => string {
  const property = reader.literal('name', 'color', 'style', 'value', 'max', 'players', 'visible');
  const assign = (value: unknown) => (bar: Bar) => {
    if (JSON.stringify(bar[property as keyof Bar]) === JSON.stringify(value)) {
      throw new Failure(`bossbar.set.${property}.unchanged`);
    }
    Object.assign(bar, { [property]: value });
    return game.reply(`bossbar.set.${property}.success`, label(bar), value);
  };
  switch (property) {
    case 'name':
      return assign(game.text(reader));
    case 'color':
      return assign(reader.literal(...COLORS));
    case 'style':
      return assign(reader.literal(...STYLES));
    case 'value':
      return assign(reader.integer(0));
    case 'max':
      return assign(reader.integer(1));
    case 'visible': {
      const visible = reader.literal('true', 'false') === 'true';
      const state = visible ? 'visible' : 'hidden';
      return (bar) => {
        if (bar.visible === visible) throw new Failure(`bossbar.set.visibility.unchanged.${state}`);
        bar.visible = visible;
        return game.reply(`bossbar.set.visible.success.${state}`, label(bar));
      };
    }
    case 'players': {
      const targets = reader.optional(() => readOptionalTargets(reader, game, 'players'));
      return (bar, source) => {
        const players = targets?.(source) ?? [];
        const members = players.map(({ uuid }) => uuid).sort();
        if (members.join() === bar.members.join()) {
          throw new Failure('bossbar.set.players.unchanged');
        }
        bar.members = members;
        const key = `bossbar.set.players.success.${members.length > 0 ? 'some' : 'none'}`;
        return game.reply(key, label(bar), members.length, players.map(displayName).join(', '));
      };
    }
  }
}
