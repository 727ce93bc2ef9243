import { checkMarkup, MarkupError, parse, TEXT_LIMITS, toPlain } from '#shared/text/index.js';

test('a template may be as long and as deep as the limits', () => {
  expect(checkMarkup('x'.repeat(TEXT_LIMITS.length))).toEqual([]);
  expect(toPlain(parse(`${'<b>'.repeat(64)}x`))).toBe('x');
});

test('one character more is refused', () => {
  expect(() => parse('x'.repeat(8193))).toThrow(/too long: 8193 characters, and the limit is 8192/);
});

test('one level more is refused, with the position of that tag', () => {
  const markup = `a\n${'<b>'.repeat(65)}`;
  expect(() => parse(markup)).toThrow(MarkupError);
  expect(checkMarkup(markup)).toEqual([
    {
      severity: 'error',
      message: expect.stringContaining('64 deep'),
      offset: 194,
      line: 2,
      column: 193,
    },
  ]);
});

test("the tags in a hover's text count towards the depth", () => {
  const inHover = (inner: string) => `${'<b>'.repeat(40)}<hover:show_text:'${inner}'>`;
  expect(checkMarkup(inHover('<i>'.repeat(23)))).toEqual([]);
  expect(checkMarkup(inHover('<i>'.repeat(24)))).toMatchObject([
    { severity: 'error', offset: 120 },
  ]);
});

test('JSON nested past the limit stays as typed', () => {
  const markup = `<raw:${'['.repeat(4000)}>`;
  expect(toPlain(parse(markup))).toBe(markup);
});

test.each([
  ['ok <gradient:gold:rde>x', 4, '"rde" is not a colour'],
  ['<b>x</bold>', 5, '</bold> closes no open tag'],
  ["<click:run_comand:'/tp %player_name%'>", 1, '"run_comand" is not one of open_url'],
])('%s gets a warning', (markup, column, cause) => {
  expect(checkMarkup(markup)).toMatchObject([
    { severity: 'warning', column, message: expect.stringContaining(cause) },
  ]);
});

test.each([
  'I <3 <you>',
  '<transition:green:red:{progress}>',
  "<url:'https://a.example/%player_name%'>",
])('%s gets none', (markup) => expect(checkMarkup(markup)).toEqual([]));
