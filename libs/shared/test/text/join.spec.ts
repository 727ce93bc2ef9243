import { join, JOIN, text, toLegacy, toPlain } from '#shared/text/index.js';

test.each([
  ['noSeparators', 'ab'],
  ['newlines', 'a\nb'],
  ['spaces', 'a b'],
  ['commas', 'a,b'],
  ['commasAndSpaces', 'a, b'],
  ['arrayLike', '[a, b]'],
])('the preset %s', (preset, expected) => {
  expect(toPlain(join(['a', 'b'], JOIN[preset]))).toBe(expected);
});

test.each([
  ['', '().'],
  ['a', '(a).'],
  ['ab', '(a and b).'],
  ['abc', '(a, b, and c).'],
])('the items "%s" as a sentence', (items, expected) => {
  const separators = { separator: ', ', lastSeparator: ' and ', lastSeparatorIfSerial: ', and ' };
  expect(toPlain(join(items, { prefix: '(', suffix: ').', ...separators }))).toBe(expected);
});

test('an empty last separator leaves the last one out', () => {
  expect(toPlain(join('abc', { separator: ',', lastSeparator: '' }))).toBe('a,bc');
});

test('the predicate decides what is last, and the convertor touches only items', () => {
  const joined = join([1, 2, 3, 4], {
    predicate: (n) => n !== 4,
    convertor: (n) => text(String(n), { color: 'red' }),
    separator: ',',
    lastSeparator: '&',
    parentStyle: { color: 'gray' },
  });
  expect(toLegacy(joined)).toBe('§c1§7,§c2§7&§c3');
});

test("one item's style does not reach the next", () => {
  expect(toLegacy(join([text('a', { bold: true }), 'b']))).toBe('§la§rb');
});

test('a missing item is refused', () => {
  expect(() => join(['a', null as any])).toThrow('Item 1 of a join is missing');
});
