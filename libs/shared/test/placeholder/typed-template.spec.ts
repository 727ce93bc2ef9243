import { join } from 'node:path';
import ts from 'typescript';
import { createRegistry, loadTemplate, template } from '#shared/placeholder/index.js';
import { toLegacy } from '#shared/text/index.js';

test('a typed template is a function of its arguments', () => {
  const won = template('<gold>%player_name% won ${count} × {prize}', {
    registry: createRegistry(),
  });
  const line = won({ count: 2, prize: '<cake>' }, { player: { name: 'Alex', uuid: '1' } });
  expect(toLegacy(line)).toBe('§6Alex won 2 × <cake>');
});

test.each([
  [
    'Hi\n {sendr}',
    '{sendr} is not a placeholder of this template; its arguments are sender (line 2, column 2)',
  ],
  ['{sender} <color:rde>', '"rde" is not a colour (line 1, column 10)'],
])('%j fails when it is loaded, with the position', (source, message) => {
  expect(() => loadTemplate(source, ['sender'])).toThrow(message);
});

describe('the compiler', () => {
  const cases: [code: string, error?: RegExp][] = [
    ["template('{a} ${b_2} <red>{a}')({ a: 1, b_2: 'x' })"],
    ["template('no arguments, {not one}, %player_name%, {server:tps}, {1}')({})"],
    ["template('\\\\{escaped} {{a}}')({ a: true })"],
    ["template('{name} won {prize}')({ name: 'a' })", /'prize' is missing/],
    ["template('{name}')({ nmae: 'a' })", /'nmae' does not exist/],
    ["template('{name}')({ name: 'a', extra: 1 })", /'extra' does not exist/],
    ["template('none')({ extra: 1 })", /not assignable to type 'never'/],
    ["template('{name}')({ name: undefined })", /not assignable/],
    ["template(String('{name}'))", /not assignable to parameter of type 'never'/],
    ["loadTemplate(String('{a}'), ['a'])({ b: 1 })", /'b' does not exist/],
    ["registry.register('a', 'player', (player) => player.uuid)"],
    ["registry.register('a', 'server', (server) => server.uuid)", /'uuid' does not exist/],
    [
      "placeholder('a', 'any').tree((t) => t.argument('n', ARGUMENT_TYPES.integer, (b) => b.handle((_, { n }) => n.toFixed())))",
    ],
    [
      "placeholder('a', 'any').tree((t) => t.optional('n', ARGUMENT_TYPES.integer, (b) => b.handle((_, { n }) => n.toFixed())))",
      /possibly 'undefined'/,
    ],
    ["class A { @Placeholder('a', 'player') a(player: PlayerSource) { return player.name; } }"],
    [
      "class B { @Placeholder('b', 'server') b(player: PlayerSource) { return player.name; } }",
      /Unable to resolve signature/,
    ],
  ];
  const header =
    "import { ARGUMENT_TYPES, loadTemplate, placeholder, Placeholder, PlaceholderRegistry, template, type PlayerSource } from './index.js'; const registry = new PlaceholderRegistry();";
  let errorsByLine: string[];

  beforeAll(() => {
    const file = join(process.cwd(), 'libs/shared/src/placeholder/usage.ts');
    const source = [header, ...cases.map(([code]) => `${code};`)].join('\n');
    const options = {
      strict: true,
      experimentalDecorators: true,
      types: [],
      lib: ['lib.es2023.d.ts'],
      module: ts.ModuleKind.NodeNext,
    };
    const host = ts.createCompilerHost(options);
    const readFile = host.readFile;
    host.readFile = (path) => (path === file ? source : readFile(path));
    const program = ts.createProgram([file], options, host);
    const usage = program.getSourceFile(file)!;

    errorsByLine = source.split('\n').map(() => '');
    for (const { start = 0, messageText } of program.getSemanticDiagnostics(usage)) {
      const { line } = usage.getLineAndCharacterOfPosition(start);
      errorsByLine[line] += ts.flattenDiagnosticMessageText(messageText, ' ');
    }
  }, 300_000);

  test.each(
    cases.map(([code, error], i) => [error ? 'refuses' : 'accepts', code, error, i + 1] as const),
  )('%s %s', (_, __, error, line) =>
    expect(errorsByLine[0] + errorsByLine[line]).toMatch(error ?? /^$/),
  );
});
