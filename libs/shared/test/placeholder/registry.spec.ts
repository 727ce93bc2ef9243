import {
  ARGUMENT_TYPES,
  createRegistry,
  placeholder,
  Placeholder,
} from '#shared/placeholder/index.js';
import { PlaceholderRegistry, providersOf, Relational } from '#shared/placeholder/index.js';

const alex = { name: 'Alex', uuid: '1' };
const steve = { name: 'Steve', uuid: '2' };
const show = (registry, markup: string, context: object = { player: alex }) =>
  registry.compile(markup).renderText(context);

test('one id can serve several kinds of source, but each only once', () => {
  const registry = new PlaceholderRegistry()
    .register('who', 'player', (player) => player.name)
    .register('who', 'console', () => 'the console');
  expect(show(registry, '{who}')).toBe('Alex');
  expect(show(registry, '{who}', { console: { name: 'c' } })).toBe('the console');
  expect(() => registry.register('WHO', 'player', () => '')).toThrow('already registered');
});

test('a malformed provider is refused by name', () => {
  const registry = new PlaceholderRegistry();
  expect(() => registry.register('two words', 'any', () => '')).toThrow(
    '"two words" is not a placeholder id',
  );
  expect(() => registry.register({ id: 'a' } as any)).toThrow(
    '"a" needs a source and a resolve function',
  );
});

test('the longest id wins', () => {
  const registry = new PlaceholderRegistry()
    .register('a', 'any', (_, rest) => `a(${rest})`)
    .register('a_b', 'any', () => 'ab');
  expect(show(registry, '{a_b} {a_B_c} {a_bc}')).toBe('ab a(B_c) a(bc)');
});

test("a transform lets a game inherit its player's placeholders", () => {
  const registry = createRegistry().transform(
    'game' as any,
    'player',
    (game: any) => game.seats.host,
  );
  expect(show(registry.local(), '%player_name%', { game: { seats: { host: steve } } })).toBe(
    'Steve',
  );
  expect(show(registry, '%player_name%', { game: {} })).toBe('%player_name%');
});

test('arguments shadow local placeholders, which shadow global ones', () => {
  const global = new PlaceholderRegistry().register('a', 'any', () => 'global');
  const local = global.local().register('a', 'any', () => 'local');
  expect([show(global, '{a}'), show(local, '{a}')]).toEqual(['global', 'local']);
  expect(local.compile('${a}', { arguments: ['a'] }).renderText({ values: { a: 1 } })).toBe('1');
});

test('compiled templates follow registering, disabling and enabling', () => {
  const registry = createRegistry();
  const template = registry.local().compile('{late} %player_name% %player_uuid%');
  const shown = () => template.renderText({ player: alex });
  registry.register('late', 'any', () => 'here');
  expect(shown()).toBe('here Alex 1');

  registry.setDisabled(['player_name']);
  expect(shown()).toBe('here %player_name% 1');
  expect(registry.list().filter((each) => !each.enabled)).toMatchObject([{ id: 'player:name' }]);
  registry.setDisabled(['player']);
  expect([shown(), template.perPlayer]).toEqual(['here %player_name% %player_uuid%', false]);
  registry.setDisabled([]);
  expect(shown()).toBe('here Alex 1');
});

test('a builder gives metadata to the list', () => {
  const rank = placeholder('rank', 'player')
    .aliases('group')
    .describe('A rank', { author: 'Staff', version: '2' });
  const registry = new PlaceholderRegistry().register(rank.resolve(() => 'VIP'));
  expect(show(registry, '{group}')).toBe('VIP');
  expect(registry.list()).toEqual([
    {
      id: 'rank',
      aliases: ['group'],
      sources: ['player'],
      description: 'A rank',
      author: 'Staff',
      version: '2',
      enabled: true,
    },
  ]);
});

test('a relational placeholder sees the source and the observer, apart from the plain one', () => {
  const registry = new PlaceholderRegistry()
    .register('pair', 'player', () => 'alone')
    .register(
      placeholder('pair', 'player').relational((a, b, word) => `${a.name} ${word} ${b.name}`),
    );
  expect(show(registry, '%rel_pair_to% %pair%', { player: alex, observer: steve })).toBe(
    'Alex to Steve alone',
  );
  expect(show(registry, '%rel_pair_to%')).toBe('Alex to Alex');
});

test('decorated methods are providers, bound to their object', () => {
  class Bank {
    currency = '€';

    @Placeholder('balance', 'player', { description: 'Money' })
    balance(player, account) {
      return `${player.name} ${account} ${this.currency}`;
    }
  }
  class Lender extends Bank {
    @Relational('owes', 'player')
    owes(player, observer) {
      return player === observer;
    }
  }
  const registry = new PlaceholderRegistry().registerAll(providersOf(new Lender()));
  expect(show(registry, '%balance_main% %rel_owes%')).toBe('Alex main € true');
});

describe('a tree', () => {
  const { string, integer, boolean } = ARGUMENT_TYPES;
  const registry = new PlaceholderRegistry().register(
    placeholder('stat', 'player').tree((root) =>
      root
        .literal('wins', (wins) =>
          wins
            .handle((player, { of }) => `wins of ${of ?? player.name}`)
            .literal('all_time', (all) => all.handle(() => 'all wins'))
            .argument('of', string),
        )
        .literal('top', (top) =>
          top.optional('place', integer, (place) =>
            place.argument('short', boolean, (end) =>
              end.handle((_, args) => JSON.stringify(args)),
            ),
          ),
        ),
    ),
  );

  test.each([
    ['%stat_wins%', 'wins of Alex'],
    ['%stat_WINS_Steve%', 'wins of Steve'],
    ['%stat_wins_"Big_Al"%', 'wins of Big_Al'],
    ["%stat:wins/'a b'%", 'wins of a b'],
    ['%stat_wins_all_time%', 'all wins'],
    ['%stat_top_0_false%', '{"place":0,"short":false}'],
    ['%stat_top_true%', '{"short":true}'],
  ])('%s gives %s', (markup, expected) => expect(show(registry, markup)).toBe(expected));

  test.each(['%stat%', '%stat_losses%', '%stat_top_x_true%', '%stat_wins_a_b%'])(
    '%s fits no branch',
    (markup) => expect(show(registry, markup)).toBe(markup),
  );
});
