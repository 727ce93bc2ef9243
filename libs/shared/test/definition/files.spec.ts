import { checkFiles, LIMITS, readYaml } from '#shared/definition/index.js';
import { check, checkEntry, NOW } from './support.js';

const TEXT = '§6Café – 5 €';
const FILE = `countdowns:\n  raid:\n    duration: 1h\n    messages:\n      end: "${TEXT}"\n`;
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);
const windows1252 = (text: string) =>
  Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1');

test.each<[string, Uint8Array | string]>([
  ['a byte-order mark', Buffer.from(`\ufeff${FILE}`)],
  ['UTF-16 from Notepad', Buffer.from(`\ufeff${FILE.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(FILE, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le').swap16()],
  ['UTF-32', utf32(`\ufeff${FILE}`)],
  ['bare carriage returns', FILE.replaceAll('\n', '\r')],
  ['no-break spaces', FILE.replaceAll('  ', '\xa0\xa0').replaceAll(': ', ':\xa0')],
  ["a chat's code fence", `\`\`\`yaml\n${FILE}\`\`\`\n`],
  ['document markers', `---\n${FILE}---\n`],
  ['a comment in another encoding', Buffer.concat([windows1252('# café\n'), Buffer.from(FILE)])],
  ['dotted keys', `countdowns.raid.duration: 1h\ncountdowns.Raid.messages.end: ${TEXT}`],
  ['JSON with tabs', JSON.stringify(readYaml(FILE).value, null, '\t')],
])('a file with %s reads the same', (_, content) => {
  expect(check(content)).toEqual(check(FILE));
  expect(check(content).countdowns.raid!.definition.messages.end).toBe(TEXT);
});

test('a legacy code page is read as windows-1252, and the guess is shown', () => {
  const { countdowns, warnings } = check(windows1252(FILE));
  expect(countdowns).toEqual(check(FILE).countdowns);
  expect(warnings).toEqual([
    expect.stringMatching(/^countdowns.yml:5: .*windows-1252.*Café – 5 €/),
  ]);
});

test('any other code page must be named, and the message helps to choose it', () => {
  const content = Buffer.from(FILE.replace(TEXT, '\xd0\xe5\xe9\xe4'), 'latin1');
  expect(check(content).errors).toEqual([expect.stringMatching(/:5: .*As windows-1251 .*Рейд/)]);
  const report = checkFiles([{ name: 'a.yml', content, encoding: 'windows-1251' }], NOW);
  expect([report.countdowns.raid!.definition.messages.end, report.warnings]).toEqual(['Рейд', []]);
});

test('one stray byte is pointed out, and spoils nothing else on its line', () => {
  const [before, after] = FILE.split('5 ').map((part) => Buffer.from(part));
  const { countdowns, warnings } = check(Buffer.concat([before!, Buffer.of(0xe9), after!]));
  expect(countdowns.raid!.definition.messages.end).toBe('§6Café – \ufffd€');
  expect(warnings).toEqual([expect.stringMatching(/:5: .*wrong encoding/)]);
});

test("a folder's other files are passed over with a warning", () => {
  const files = Object.entries({ 'a.yml': FILE, 'stats.yml': 'uuid: 1' });
  const report = checkFiles(
    files.map(([name, content]) => ({ name, content })),
    NOW,
  );
  expect(report).toMatchObject({ errors: [], warnings: [expect.stringMatching(/^stats.yml: /)] });
});

test('scalars keep the spelling that YAML would change', () => {
  const { definition } = checkEntry(
    'recurring: {month: 08, day: 010, time: 12:30}\nmessages: {start: no, end: 1.10}\nservers: 007',
  );
  expect(definition).toMatchObject({
    recurring: { month: 8, day: 10, time: '12:30' },
    messages: { start: 'no', end: '1.10' },
    servers: ['007'],
  });
});

test('anchors and merge keys share keys between countdowns', () => {
  const { countdowns, warnings } = check(
    'countdowns:\n  a: &base {duration: 1h, public: yes}\n  b:\n    duration: 2h\n    <<: *base',
  );
  expect(countdowns.b!.definition).toMatchObject({ duration: '2h', public: true });
  expect(warnings).toEqual([]);
});

test.each([
  ['messages:\n  end: &6Sale today', /:5: countdowns.raid.messages.end: .*"&6Sale" as an anchor/],
  ['messages:\n  end: !Attention all', /:5: .*as a tag/],
  ['messages:\n  end: {name} is over', /:5: .*Put quotes/],
  ['messages:\n  end: {name}', /:5: .*put quotes around text that starts with \{/],
  ['commands.end:\n  - say Note: hi', /:5: countdowns.raid.commands.end\[0\]: .*contains ": "/],
  ['commands.end: |\n  say a\n  say b', /:4: .*line break/],
  ['cron: */10 * * * *', /:4: .*quotes/],
  ['display:\n\ttypes: CHAT', /:5: This line is indented with a tab/],
])('what YAML would misread is refused: %j', (yaml, error) => {
  expect(checkEntry(`duration: 1h\n${yaml}`).errors).toEqual([expect.stringMatching(error)]);
});

test.each([
  ['commands.end: say You are #1', '"#1" as a comment'],
  ['firework.end:\n  location: a\n  color: #FF0000', '"#FF0000" as a comment'],
])('a value that a comment cuts short is pointed out: %j', (yaml, warning) => {
  expect(checkEntry(`duration: 1h # long\n${yaml}`).warnings.join()).toContain(warning);
});

test('all problems are reported at once, in order, and sound countdowns are still shown', () => {
  const { errors, countdowns } = check(
    ['countdowns:', '  a:', '    zone: Mars', '    duration: x', '  b: {duration: 1h}']
      .concat('  c:', '    duration: 1h', '    running: maybe', '  B: {duration: 2h}', '  d:')
      .join('\n'),
  );
  expect(errors.map((error) => error.split(': ', 2).join(' '))).toEqual([
    'countdowns.yml:3 countdowns.a.zone',
    'countdowns.yml:4 countdowns.a.duration',
    'countdowns.yml:8 countdowns.c.running',
    'countdowns.yml:9 countdowns.B',
    'countdowns.yml:10 countdowns.d',
  ]);
  expect(Object.keys(countdowns)).toEqual(['b']);
});

test('two pasted files are joined, and a missing first line is forgiven, each with a warning', () => {
  const pasted = check(FILE + FILE.replace('raid', 'war'));
  expect([Object.keys(pasted.countdowns), pasted.warnings.length]).toEqual([['raid', 'war'], 1]);
  const headless = check(FILE.replace('countdowns:\n', ''));
  expect([Object.keys(headless.countdowns), headless.warnings.length]).toEqual([['raid'], 1]);
});

test.each(['&hunter2 x', '*hunter2', '!hunter2', 'hunter2é'])(
  'no message repeats the password %s',
  (password) => {
    const { errors, warnings } = readYaml(windows1252(`lobby:\n  password: ${password}`));
    expect([...errors, ...warnings]).toMatchObject([{ line: 2 }]);
    expect(JSON.stringify([errors, warnings])).not.toContain('hunter2');
  },
);

const bomb = Array.from({ length: 12 }, (_, level) =>
  level === 0 ? 'a0: &a0 [x, x]' : `a${level}: &a${level} [${Array(9).fill(`*a${level - 1}`)}]`,
).join('\n');
const many = Array.from({ length: LIMITS.countdownsPerImport + 1 }, (_, n) => `  c${n}: 1`);

test.each<[string, Uint8Array | string]>([
  ['Aliases repeat more than', bomb],
  ['no anchor', 'a: &a [*a]'],
  ['nested more than 32', '['.repeat(1_000_000)],
  ['nested more than 32', '- '.repeat(100_000)],
  ['more than 500000 keys', `[${'1,'.repeat(LIMITS.fileEntries + 1)}]`],
  ['larger than the limit', Buffer.alloc(LIMITS.fileBytes + 1, 'a')],
  ['the limit is 10000', `countdowns:\n${many.join('\n')}`],
  ['not a text file', Buffer.from('PK\x03\x04\x14\x00')],
  ['second YAML document', `${FILE}---\n${FILE}`],
  ['Nothing here can be imported', 'motd: Welcome'],
  ['Expected keys and values', 'just some words'],
])('refused %#: %s', (cause, content) => {
  expect(check(content).errors).toEqual([expect.stringContaining(cause)]);
});
