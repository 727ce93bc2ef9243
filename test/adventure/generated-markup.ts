import fc from 'fast-check';
import { NAMED_COLORS } from '#shared/text/index.js';
import { PRIDE_FLAGS } from '#shared/text/tags/pride-flags.js';

const pick = (words: string) => fc.constantFrom(...words.split(' '));
const tuple = (...parts: (fc.Arbitrary<string> | string)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(':'));

const UUID = '1f085b2d-9548-4159-a8c7-f3ccdf0c2054';

const hex = fc.integer({ min: 0, max: 0xffffff }).map((n) => `#${n.toString(16).padStart(6, '0')}`);
const color = fc.oneof(fc.constantFrom(...Object.keys(NAMED_COLORS), 'grey', 'dark_grey'), hex);
const colors = fc.array(color, { minLength: 2, maxLength: 5 }).map((all) => all.join(':'));
const phase = fc.integer({ min: -100, max: 100 }).map((n) => String(n / 100));
const decoration = pick('bold b italic i em underlined u strikethrough st obfuscated obf');

const words = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom('Raid', ' in ', 'x', ' ', '5m 10s', 'a longer stretch') },
  {
    weight: 2,
    arbitrary: fc.constantFrom('é', '日本語', '🎉', '👩‍🚀', '\n', '100%', '{x}', ' Q&A '),
  },
  { weight: 2, arbitrary: pick('< > <> </> \\< \\\\ \\n \' " : / <3 <" <\' \\<red>') },
);

const styling = fc.oneof(
  color,
  color.map((name) => name.toUpperCase()),
  tuple(pick('color colour c'), color),
  decoration,
  decoration.map((name) => `!${name}`),
  tuple(decoration, pick('true false off on')),
  pick('gradient rainbow pride transition !shadow'),
  tuple(pick('gradient transition'), colors),
  tuple(pick('gradient transition'), colors, phase),
  tuple('gradient', phase),
  tuple('rainbow', pick('! !2 0 1 5 9 13')),
  tuple('pride', fc.oneof(fc.constantFrom(...PRIDE_FLAGS.keys()), phase)),
  tuple(
    'shadow',
    fc.oneof(color, tuple(color, pick('0 0.1 0.5 0.6 1')), pick('#11223344 #FFAA00FF')),
  ),
  tuple('font', pick('uniform minecraft:alt pack:a/b Bad')),
  tuple('insert', fc.constantFrom('word', "'a:b'", '"it\\"s"', "''")),
  tuple(
    'click',
    pick('run_command SUGGEST_COMMAND copy_to_clipboard'),
    pick("/spawn '/a:b>c' x:y"),
  ),
  tuple('click', 'open_url', pick("https://example.com/a?b=1&c=2 'https://example.com:8080/'")),
  tuple('click', 'change_page', pick('1 12 two')),
  tuple('hover', 'show_item', pick("diamond 'minecraft:stone':3 stone:many")),
  tuple('hover', 'show_entity', pick(`pig:${UUID} pig:${UUID}:'<red>Babe' pig:nobody`)),
  pick(
    'unknown color color:nope gradient:red gradient:red:blue:2 rainbow:x hover click:fly:x #xyz',
  ),
);

const inserting = fc.oneof(
  pick('br newline reset RESET key:key.jump lang:block.minecraft.stone score:Alex:kills sel:@p'),
  pick(
    "tr_or:a.b:fallback selector:@a:'<gray>,' nbt:entity:@s:Health data:storage:'a:b':c:interpret",
  ),
  pick(`sprite:item/apple sprite:gui:icon/x head head:Alex head:${UUID}:false head:entity/x`),
  fc.constantFrom("nbt:block:'1 ~2 3':Items:', ':interpret", 'key', 'score:Alex', 'nbt:sky:a:b'),
);

const quoted = (markup: fc.Arbitrary<string>) =>
  fc.tuple(markup, pick('\' "')).map(([inner, quote]) => {
    const escaped = inner.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
    return quote + escaped + quote;
  });

const nameOf = (tag: string) => tag.split(':')[0];

/** MiniMessage as people write it, and as they mistype it, with none of our extensions. */
export const miniMessage: fc.Arbitrary<string> = fc.letrec<Record<string, string>>((tie) => ({
  markup: fc.array(tie('part'), { minLength: 1, maxLength: 5 }).map((parts) => parts.join('')),
  tag: fc.oneof(
    { maxDepth: 1 },
    { weight: 8, arbitrary: styling },
    tuple('hover', 'show_text', quoted(tie('markup'))),
    tuple('lang', 'chat.type.text', quoted(tie('markup')), 'second'),
  ),
  part: fc.oneof(
    { maxDepth: 3 },
    { weight: 5, arbitrary: words },
    { weight: 2, arbitrary: tie('tag').map((tag) => `<${tag}>`) },
    inserting.map((tag) => `<${tag}>`),
    fc.oneof(styling, inserting).chain((tag) => fc.constantFrom(`</${nameOf(tag)}>`, `<${tag}/>`)),
    {
      weight: 5,
      arbitrary: fc
        .tuple(tie('tag'), tie('markup'), fc.boolean())
        .map(([tag, inner, inFull]) => `<${tag}>${inner}</${inFull ? tag : nameOf(tag)}>`),
    },
  ),
})).markup;

/** Short, dense runs of the characters that the tokenizer cares about. */
export const punctuation: fc.Arbitrary<string> = fc
  .array(pick('< < > > \' " \\ : / // red b insert: <red> </red> <insert: x'), {
    maxLength: 16,
    size: 'max',
  })
  .map((parts) => parts.join(''));
