import type { Command, Game, Objective, Source } from '../game.js';
import { Failure, type Reader } from '../reader.js';
import { readTargets } from '../targets.js';
import { textOf } from '../text.js';

const STATISTICS = ['play_time', 'deaths', 'jump', 'mob_kills', 'player_kills', 'walk_one_cm'];
const CRITERIA = ['dummy', ...STATISTICS.map((name) => `minecraft.custom:minecraft.${name}`)];
const label = (objective: Objective) => `[${objective.title.plain}]`;

export const scoreboard: Command = (reader, game) =>
  (reader.literal('objectives', 'players') === 'objectives' ? objectives : players)(reader, game);

const objectives: Command = (reader, game) => {
  const { objectives: all, displaySlots } = game.world;
  const reply = (key: string, ...values: unknown[]) =>
    game.reply(`scoreboard.objectives.${key}`, ...values);

  switch (reader.literal('add', 'list', 'modify', 'remove', 'setdisplay')) {
    case 'list':
      return () =>
        all.size === 0
          ? reply('list.empty')
          : reply('list.success', all.size, [...all.values()].map(label).join(', '));
    case 'add': {
      const name = reader.word();
      const criterion = reader.token();
      if (!CRITERIA.includes(criterion)) reader.fail("Unknown criterion '%s'", criterion);
      const title = reader.optional(() => game.text(reader)) ?? textOf(name);
      return () => {
        if (all.has(name)) throw new Failure('scoreboard.objectives.add.duplicate');
        all.set(name, { criterion, title, scores: new Map() });
        return reply('add.success', label(all.get(name)!));
      };
    }
    case 'remove': {
      const name = reader.word();
      return () => {
        const removed = find(game, name);
        all.delete(name);
        for (const [slot, shown] of displaySlots) if (shown === name) displaySlots.delete(slot);
        return reply('remove.success', label(removed));
      };
    }
    case 'setdisplay': {
      const slot = reader.literal('sidebar', 'list');
      const name = reader.optional(() => reader.word());
      return () => {
        if (name === undefined) {
          return reply(`display.${displaySlots.delete(slot) ? 'cleared' : 'alreadyEmpty'}`, slot);
        }
        const { title } = find(game, name);
        if (displaySlots.get(slot) === name) return reply('display.alreadySet');
        displaySlots.set(slot, name);
        return reply('display.set', slot, title.plain);
      };
    }
    case 'modify': {
      const name = reader.word();
      if (reader.literal('displayname', game.since('1.20.3') && 'numberformat') === 'displayname') {
        const title = game.text(reader);
        return () => {
          const objective = find(game, name);
          if (JSON.stringify(objective.title) === JSON.stringify(title)) return '';
          objective.title = title;
          return reply('modify.displayname', name, label(objective));
        };
      }
      const format = reader.literal('blank');
      return () => {
        find(game, name).numberFormat = format;
        return reply('modify.objectiveFormat.set', name);
      };
    }
  }
};

const players: Command = (reader, game) => {
  const action = reader.literal('get', 'reset', 'set', game.since('1.20.3') && 'display');
  if (action === 'display') reader.literal('name');
  const holderOf = readHolder(reader, game);
  const name = reader.word();
  const value = action === 'set' ? reader.integer() : 0;
  const text = action === 'display' ? game.text(reader) : undefined;
  const reply = (key: string, ...values: unknown[]) =>
    game.reply(`scoreboard.players.${key}`, ...values);

  return (source) => {
    const holder = holderOf(source);
    const objective = find(game, name);
    const score = objective.scores.get(holder);
    switch (action) {
      case 'get':
        if (!score) throw new Failure('scoreboard.players.get.null', name, holder);
        return reply('get.success', holder, score.value, label(objective));
      case 'reset':
        objective.scores.delete(holder);
        return reply('reset.specific.single', label(objective), holder);
      case 'set':
        objective.scores.set(holder, { ...score, value });
        return reply('set.success.single', label(objective), holder, value);
      case 'display':
        objective.scores.set(holder, { value, ...score, name: text });
        return reply('display.name.set.success.single', text!.plain, holder, label(objective));
    }
  };
};

function readHolder(reader: Reader, game: Game): (source: Source) => string {
  if (reader.input[reader.cursor + 1] === '@') {
    const targets = readTargets(reader, game, 'entity');
    return (source) => targets(source)[0]!.name;
  }
  const holder = reader.token();
  return () => holder;
}

function find(game: Game, name: string) {
  const objective = game.world.objectives.get(name);
  if (!objective) throw new Failure('arguments.objective.notFound', name);
  return objective;
}

export const team: Command = (reader, game) => {
  const { teams } = game.world;
  const action = reader.literal('add', 'join', 'modify', 'remove');
  const name = reader.word();
  const member = action === 'join' ? reader.token() : '';
  const prefix = action === 'modify' && reader.literal('prefix') ? game.text(reader) : undefined;
  return () => {
    const found = teams.get(name);
    if (action === 'add') {
      if (found) throw new Failure('A team already exists by that name');
      teams.set(name, { members: new Set() });
      return `Created team [${name}]`;
    }
    if (!found) throw new Failure("Unknown team '%s'", name);
    if (action === 'remove') {
      teams.delete(name);
      return `Removed team [${name}]`;
    }
    if (action === 'modify') {
      found.prefix = prefix;
      return `Team prefix set to ${prefix!.plain}`;
    }
    for (const other of teams.values()) other.members.delete(member);
    found.members.add(member);
    return `Added ${member} to team [${name}]`;
  };
};
