import { fromJson, group, parse, simplifications, text } from '#shared/text/index.js';
import { toAnsi, toHtml, toJson, toLegacy, toPlain } from '#shared/text/index.js';

const json = (markup: string, version?: string) => JSON.parse(toJson(parse(markup), version));

describe('JSON', () => {
  test('event keys change at 1.21.5, for one and the same component', () => {
    const line = parse('<click:run_command:/spawn><hover:show_text:Go>x');
    expect(JSON.parse(toJson(line, '1.21.4'))).toEqual({
      text: 'x',
      clickEvent: { action: 'run_command', value: '/spawn' },
      hoverEvent: { action: 'show_text', contents: { text: 'Go' } },
    });
    expect(JSON.parse(toJson(line, '1.21.5'))).toEqual({
      text: 'x',
      click_event: { action: 'run_command', command: '/spawn' },
      hover_event: { action: 'show_text', value: { text: 'Go' } },
    });
  });

  test.each([
    ['<shadow:#11223344>x', '1.21.3', { text: 'x' }],
    ['<shadow:#11223344>x', '1.21.4', { text: 'x', shadow_color: 0x44112233 }],
    ['<head:Alex>', '1.21.8', { text: '' }],
    ['<head:Alex>', '26.1', { player: 'Alex', hat: true }],
    ['<click:custom:vote>x', '1.21.5', { text: 'x' }],
    ['<click:open_url:ftp://a.example>x', '26.1', { text: 'x' }],
    ['<click:open_file:a>x', '26.1', { text: 'x' }],
  ])('%s on %s holds only what that game accepts', (markup, version, expected) => {
    expect(json(markup, version)).toEqual(expected);
  });

  test('an item has a tag before 1.20.5, and components from then on', () => {
    expect(json("<hover:show_item:cake:1:'{a:1b}'>x", '1.20.4').hoverEvent.contents.tag).toBe(
      '{a:1b}',
    );
    expect(
      json("<hover:show_item:cake:1:enchantments:'{sharpness:2}'>x").hover_event.components,
    ).toEqual({
      'minecraft:enchantments': { sharpness: 2 },
    });
  });

  test('a command loses the characters that the game refuses', () => {
    const line = text('x', { click: { action: 'run_command', value: '/a\n§b' } });
    expect(JSON.parse(toJson(line)).click_event.command).toBe('/ab');
  });

  test('a version that is none is named', () => {
    expect(() => toJson(text('x'), 'newest')).toThrow('"newest" is not a game version');
  });

  test('it is read in every shorthand', () => {
    expect(toLegacy(fromJson([{ text: 'a', color: 'red' }, 'b', 1]))).toBe('§cab1');
    expect(() => fromJson({ text: 'a', color: 'rde' })).toThrow('unknown color');
    expect(() => fromJson(null)).toThrow(SyntaxError);
  });
});

test('legacy text resets only where it must, and rounds hex colours unless asked', () => {
  expect(toLegacy(parse('<gold><b>a</b>b</gold>c<i>d'))).toBe('§6§la§6b§rc§od');
  expect(toLegacy(parse('<#ff5050>a'))).toBe('§ca');
  expect(toLegacy(parse('<#ff5050>a'), { hex: true })).toBe('§x§f§f§5§0§5§0a');
});

test('plain text has stand-ins for what the game fills in', () => {
  expect(toPlain(parse("<lang_or:a.b:'%2$s, %s':x:y/> <key:key.jump/> <sel:@p>"))).toBe(
    'y, x key.jump @p',
  );
});

test('ANSI follows the colour depth, and text cannot drive the terminal', () => {
  const line = group([text('a', { color: 'red', bold: true }), '\x1b[2J\x9b\rb']);
  expect(toAnsi(line)).toBe('\x1b[38;2;255;85;85;1ma\x1b[0m[2Jb');
  expect(toAnsi(line, { colorDepth: 8 })).toBe('\x1b[38;5;210;1ma\x1b[0m[2Jb');
  expect(toAnsi(line, { colorDepth: 4 })).toBe('\x1b[91;1ma\x1b[0m[2Jb');
  expect(toAnsi(line, { colorDepth: 1 })).toBe('a[2Jb');
});

test('HTML escapes text and attributes', () => {
  const line = parse("<red><u><hover:show_text:'\"><img>'><url:javascript:x><script>&\n");
  expect(toHtml(line)).toBe(
    '<span style="color:#ff5555;text-decoration:underline" title="&quot;&gt;&lt;img&gt;">' +
      '&lt;script&gt;&amp;<br></span>',
  );
});

test('simplifications get shorter and keep the words', () => {
  const line = parse(
    '<hover:show_text:tip><cmd:/raid><b><gradient:gold:red>The raid begins in five minutes',
  );
  const all = [...simplifications(line)];
  const lengths = all.map((each) => toJson(each).length);
  expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));
  expect(new Set(lengths).size).toBe(6);
  expect(new Set(all.map(toPlain))).toEqual(new Set(['The raid begins in five minutes']));
});
