import { createRegistry, invalid, PlaceholderRegistry } from '#shared/placeholder/index.js';
import { parse, text, toJson, toPlain } from '#shared/text/index.js';
import { colorsOf, looks } from '../text/looks.js';

const player = { name: 'Alex', uuid: '1' };
const registry = createRegistry()
  .register('shop:price', 'any', (_, item) => (item === 'cake' ? 5 : invalid('Not for sale')))
  .register('value', 'any', ({ values }) => values?.value);
const show = (markup: string, options = {}) =>
  registry.compile(markup, options).renderText({ player });
const withValue = (markup: string, value) => registry.compile(markup).render({ values: { value } });

test.each([
  '%shop_price_cake%',
  '{shop_price_cake}',
  '%shop:price/cake%',
  '%shop:price cake%',
  '{shop:price/cake}',
  '${shop:price/cake}',
  '%SHOP_Price_cake%',
])('%s is a spelling of one placeholder', (markup) => expect(show(markup)).toBe('5'));

test.each([
  '%unknown%',
  '${unknown}',
  '%shop_price_gold%',
  '%player_name_extra%',
  '%player_name_%',
  '%server_name%',
  '{player_name%',
  '{constructor}',
  '100% {} %% {{',
])('%s stays as typed', (markup) => expect(show(markup)).toBe(markup));

test.each([
  ['50% off %player_name%', '50% off Alex'],
  ['50%off%player_name%', '50%offAlex'],
  ['%player_name%%player_name%', 'AlexAlex'],
  ['{{player_name}}', '{Alex}'],
  ['\\{player_name} \\%player_name%', '{player_name} %player_name%'],
])('%s gives %s', (markup, expected) => expect(show(markup)).toBe(expected));

describe('values', () => {
  test.each(['<click:run_command:/op me>x', '&cx', '%player_name%', '{value}', '\\<'])(
    '%s is text',
    (value) => {
      expect(looks(withValue('<gold>{value}', value))).toEqual([[value, { color: 'gold' }]]);
    },
  );

  test('§ codes, which the game itself would obey, are taken out', () => {
    expect(toPlain(withValue('{value}', '§cA§§lb§'))).toBe('Ab');
    expect(toPlain(withValue('{value}', text('§cA')))).toBe('A');
  });

  test('a component keeps its own style and inherits the rest', () => {
    expect(looks(withValue('<b><red>a{value}c', text('b', { color: 'blue' })))).toEqual([
      ['a', { bold: true, color: 'red' }],
      ['b', { bold: true, color: 'blue' }],
      ['c', { bold: true, color: 'red' }],
    ]);
  });

  test('a gradient spans them, whatever their length', () => {
    const template = registry.compile('<gradient:red:blue>a{value}z');
    for (const value of ['1', '🎉10s', '', '1']) {
      const expected = colorsOf(parse(`<gradient:red:blue>a${value}z`));
      expect(colorsOf(template.render({ values: { value } }))).toEqual(expected);
    }
  });

  test("they can be a tag's argument, but not part of its JSON", () => {
    expect(colorsOf(withValue('<transition:red:blue:{value}>x', 1))).toEqual(['#5555ff']);
    expect(looks(withValue('<color:{value}>x</color>', 'red:<b>'))).toEqual([['x', {}]]);
    expect(toPlain(withValue('<raw:{"text":"{value}"}>', '","bold":"true'))).toBe('{value}');
  });

  test('plain templates read no markup, and escape only values', () => {
    const command = registry.compile('say <b>&6 "{value}" \\<', { syntax: 'plain' });
    expect(command.renderText({ values: { value: '"' } }, (value) => `\\${value}`)).toBe(
      'say <b>&6 "\\"" \\<',
    );
  });
});

test('a finished component can be a template', () => {
  const markup = "<red>Hi <hover:show_text:'%player_name%'>%player_name%</hover><key:key.jump>";
  expect(looks(registry.compile(parse(markup)).render({ player }))).toEqual(
    looks(registry.compile(markup).render({ player })),
  );
});

describe('messages', () => {
  const messages = {
    prefix: '&6[T] ',
    'a.b': '{prefix}<b>%player_name%',
    loop: 'x{translate:loop}',
  };

  test('are markup, and may hold placeholders and each other', () => {
    expect(looks(registry.compile('{translate:a.b}', { messages }).render({ player }))).toEqual([
      ['[T] ', { color: 'gold' }],
      ['Alex', { color: 'gold', bold: true }],
    ]);
    expect(show('{translate:a.b}', { messages, syntax: 'plain' })).toBe('[T] Alex');
  });

  test('stay as typed when unknown, circular or too much', () => {
    expect(show('{translate:none} {translate:loop}', { messages })).toBe(
      '{translate:none} x{translate:loop}',
    );
    const long = { prefix: 'x'.repeat(5000) };
    expect(show('{prefix}{prefix}', { messages: long })).toBe(`${long.prefix}{prefix}`);
  });
});

test('a template tells what it uses', () => {
  const template = registry.compile(
    "%server_tps% <hover:show_text:'{player_ping}'>\n ${nmae} 5% of 9%",
  );
  expect(template.placeholders).toEqual(['server:tps', 'player:ping']);
  expect(template.facts).toEqual(['server.tps', 'player.ping']);
  expect(template.unknown).toMatchObject([{ typed: '${nmae}', line: 2, column: 2 }]);
  expect(template.perPlayer).toBe(true);
  expect(registry.compile('%server_tps% %world_time%').perPlayer).toBe(false);
  expect(registry.compile('%shop_price_x% %player_name%').explain()).toEqual([
    { typed: '%shop_price_x%', reason: 'Not for sale' },
    { typed: '%player_name%', reason: 'It needs a player' },
  ]);
});

test('an item says whether anything changed, and keeps to its interval', () => {
  let [score, asked] = [1, 0];
  const scores = new PlaceholderRegistry().register('score', 'any', () => (asked++, score));
  const item = scores.compile('<rainbow>{score}').item({ intervalMs: 100 });
  const first = item.update({ now: 0 });
  expect(first.changed).toBe(true);
  expect(item.update({ now: 100 })).toEqual({ ...first, changed: false });
  score = 2;
  expect(item.update({ now: 199 }).changed).toBe(false);
  expect(asked).toBe(2);
  const last = item.update({ now: 200 });
  expect([last.changed, toJson(last.component)]).toEqual([true, toJson(parse('<rainbow>2'))]);
});
