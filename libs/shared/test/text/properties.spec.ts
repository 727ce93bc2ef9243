import fc from 'fast-check';
import { createRegistry } from '#shared/placeholder/index.js';
import { checkMarkup, escapeMarkup, fromJson, parse, simplifications } from '#shared/text/index.js';
import { toAnsi, toHtml, toJson, toPlain, toSpans } from '#shared/text/index.js';
import { miniMessage } from '../../../../test/adventure/generated-markup.js';
import { hostileText } from './hostile-text.js';

const RUNS = { seed: 7, numRuns: 1000 };
const syntax = fc.constantFrom('minimessage' as const, 'simplified' as const);
const version = fc.constantFrom('1.20.1', '1.21.4', '1.21.5', '26.2');
const anyMarkup = fc.oneof(hostileText(40), miniMessage);

const registry = createRegistry().register('value', 'any', (context) => context.values?.value);
const sources = { player: { name: 'Alex', uuid: '1', fact: () => 5 }, server: { name: 'lobby' } };

test('any template within the limits renders, to output that is well formed', () => {
  fc.assert(
    fc.property(anyMarkup, hostileText(4), syntax, version, (markup, value, syntax, version) => {
      fc.pre(checkMarkup(markup, { syntax }).every(({ severity }) => severity === 'warning'));
      const template = registry.compile(markup, { syntax, messages: { prefix: '&6[{prefix}]' } });
      const line = template.render({ ...sources, values: { value } });

      const json = toJson(line, version);
      expect(json).not.toMatch(/[\n\r]|"extra":\[\]|":null/);
      expect(toJson(fromJson(JSON.parse(json)), version)).toBe(json);
      expect(toHtml(line).replace(/<span( \w+="[^"<>]*")+>|<\/span>|<br>/g, '')).not.toMatch(
        /[<>"]/,
      );
      expect(toAnsi(line, { colorDepth: 1 })).not.toContain('\x1b');
      for (const simpler of simplifications(line)) expect(toPlain(simpler)).toBe(toPlain(line));
    }),
    RUNS,
  );
});

test('a value is never interpreted, wherever it stands', () => {
  const template = registry.compile(
    "<hover:show_text:'{value}'><click:suggest_command:'/m {value}'><gradient:red:blue>[{value}]",
  );
  fc.assert(
    fc.property(hostileText(12), (typed) => {
      const value = typed.replaceAll('§', '');
      const line = template.render({ values: { value } });
      expect(toPlain(line)).toBe(`[${value}]`);
      for (const { style } of toSpans(line)) {
        expect(style).toEqual({
          color: expect.stringMatching(/^#/),
          hover: { action: 'show_text', text: { content: value, style: {}, children: [] } },
          click: { action: 'suggest_command', value: `/m ${value}` },
        });
      }
    }),
    { ...RUNS, numRuns: 300 },
  );
});

test('escaped text comes out as it went in', () => {
  fc.assert(
    fc.property(hostileText(30), syntax, (typed, syntax) => {
      const line = registry.compile(escapeMarkup(typed), { syntax }).render(sources);
      expect(toPlain(line)).toBe(typed.replaceAll('§', ''));
      expect(toSpans(line).flatMap(({ style }) => Object.keys(style))).toEqual([]);
    }),
    RUNS,
  );
});

test('safe mode yields no event, font or game content', () => {
  fc.assert(
    fc.property(anyMarkup, syntax, (markup, syntax) => {
      const keys = toJson(parse(markup, { safe: true, syntax })).match(/(?<=[{,]")\w+(?=":)/g);
      const looks =
        /^(text|extra|color|shadow_color|bold|italic|underlined|strikethrough|obfuscated)$/;
      expect(keys!.filter((key) => !looks.test(key))).toEqual([]);
    }),
    RUNS,
  );
});
