import { PlaceholderRegistry } from '#shared/placeholder/index.js';
import { toJson } from '#shared/text/index.js';

const players = { alex: { name: 'Alex', uuid: '1' }, steve: { name: 'Steve', uuid: '2' } };

function given(resolve, options = {}) {
  const registry = new PlaceholderRegistry().register('x', 'player', resolve, options);
  const errors: string[] = [];
  registry.onError = (id, error) => errors.push(`${id}: ${(error as Error).message}`);
  const template = registry.compile('[{x}]');
  const context = (now: number, who = 'alex') => ({ now, player: { ...players[who] } });
  return {
    errors,
    template,
    at: (now: number, who?: string) => template.renderText(context(now, who)),
    prepared: (now: number) => template.prepare(context(now)),
  };
}

function counter() {
  let count = 0;
  return () => ++count;
}

test('a value is fresh each time, unless it has an interval or is constant', () => {
  const times = [0, 999, 1000, 99_999];
  const shown = (options) =>
    times.map(
      (
        (display) => (now) =>
          display.at(now)
      )(given(counter(), options)),
    );
  expect(shown({})).toEqual(['[1]', '[2]', '[3]', '[4]']);
  expect(shown({ refreshMs: 1000 })).toEqual(['[1]', '[1]', '[2]', '[3]']);
  expect(shown({ constant: true })).toEqual(['[1]', '[1]', '[1]', '[1]']);
});

test("one player never gets another's cached value", () => {
  const { at } = given((player) => player.name, { constant: true });
  expect([at(0), at(0, 'steve'), at(0)]).toEqual(['[Alex]', '[Steve]', '[Alex]']);
});

test('one that throws stays as typed, and is reported once', () => {
  const { at, errors } = given(() => {
    throw new Error('no database');
  });
  expect([at(0), at(1)]).toEqual(['[{x}]', '[{x}]']);
  expect(errors).toEqual(['x: no database']);
});

test('a promised value is fetched in the background, and the last one shows meanwhile', async () => {
  const next = counter();
  const { at, prepared } = given(async () => next());
  expect([at(0), at(1)]).toEqual(['[…]', '[…]']);
  await prepared(1);
  expect([at(999), at(1000)]).toEqual(['[1]', '[1]']);
  await prepared(1000);
  expect(at(1001)).toBe('[2]');
});

test.each([
  ['hangs', () => new Promise(() => {}), 'x: No answer in 5 ms'],
  ['rejects', () => Promise.reject(new Error('refused')), 'x: refused'],
])('one that %s is given up, left alone for a while, and tried again', async (_, fail, report) => {
  const resolve = jest.fn().mockImplementationOnce(fail).mockResolvedValue('back');
  const { at, prepared, errors } = given(resolve, { timeoutMs: 5 });
  await prepared(0);
  expect([at(1), at(9000)]).toEqual(['[{x}]', '[{x}]']);
  expect([errors, resolve.mock.calls.length]).toEqual([[report], 1]);
  await prepared(11_000);
  expect(at(11_000)).toBe('[back]');
});

const circular = { content: '', style: {}, children: [] as object[] };
circular.children.push(circular);

test.each([
  ['null', null],
  ['an object', { a: 1 }],
  ['a function', () => 1],
  ['an overlong string', 'x'.repeat(10_000)],
  [
    'a malformed component',
    { content: 'a', style: { click: { action: 'run_command' } }, children: [] },
  ],
  ['a circular component', circular],
])('%s is no value', (_, answer) => {
  const { template } = given(() => answer);
  expect(toJson(template.render({ player: players.alex }))).toBe('{"text":"[{x}]"}');
});
