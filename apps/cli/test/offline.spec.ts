import { Installation } from '../../../test/support/processes.js';

const home = new Installation();
afterAll(() => home.close());

describe('check', () => {
  const yaml =
    'countdowns:\n  Daily:\n    type: RECURRING\n    zone: Europe/Berlin\n    recurring: {time: "04:00"}\n';

  test('gives the next ends of a file as Windows saves it', async () => {
    home.write('daily.yml', Buffer.from(`\ufeff${yaml.replaceAll('\n', '\r\n')}`, 'utf16le'));
    const { code, stdout } = await home.run([
      'check',
      'daily.yml',
      '--json',
      '--now',
      '2027-03-26T12:00:00Z',
    ]);
    const { countdowns, warnings, errors } = JSON.parse(stdout);
    expect([code, warnings, errors]).toEqual([0, [], []]);
    expect(countdowns.daily.next.slice(0, 2).map(Date.parse)).toEqual(
      ['2027-03-27T03:00:00Z', '2027-03-28T02:00:00Z'].map(Date.parse),
    );
    expect((await home.run(['check', 'daily.yml', '--now', '2027-03-26'])).stdout).toContain(
      'ends 2027-03-28 04:00:00 +02:00',
    );
  });

  test.each([
    [['bad.yml'], /bad.yml:4.*Europe\/Berlin/],
    [['missing.yml'], /missing.yml/],
    [['bad.yml', '--now', '09:00'], /--now/],
  ])('%j exits 1 with the cause', async (args, cause) => {
    home.write('bad.yml', yaml.replace('Berlin', 'Berlni'));
    const { code, stdout } = await home.run(['check', ...args, '--json']);
    expect([code, JSON.parse(stdout).errors]).toEqual([1, [expect.stringMatching(cause)]]);
  });
});

describe('render', () => {
  const render = async (args: string[], options = {}) =>
    (await home.run(['render', ...args], options)).stdout;

  test('has colours only for a terminal', async () => {
    expect(await render(['<red>Raid'])).toBe('Raid\n');
    expect(await render(['<red>Raid'], { env: { FORCE_COLOR: '1' } })).toContain('\x1b[');
    expect(await render(['<red>Raid', '--to', 'legacy'])).toBe('§cRaid\n');
  });

  test("writes each version's JSON", async () => {
    const link = '<click:run_command:/spawn>Go';
    expect(await render([link, '--json', '--mc', '1.21.4'])).toContain('"clickEvent"');
    expect(await render([link, '--json'])).toContain('"click_event"');
    expect(await home.run(['render', link, '--mc', 'newest'])).toMatchObject({
      code: 1,
      stdout: '',
    });
  });

  test.each(['utf8', 'utf16le'] as const)(
    'reads lines of %s from standard input',
    async (encoding) => {
      const input = Buffer.from('\ufeff<b>Café\r\n\r\n&6€5', encoding);
      expect(await render([], { input })).toBe('Café\n\n€5\n');
    },
  );

  test('a line past the limits is named, and the others keep their places', async () => {
    const result = await home.run(['render'], { input: `one\n${'x'.repeat(9000)}\nthree\n` });
    expect(result).toEqual({
      code: 1,
      stdout: 'one\n\nthree\n',
      stderr: expect.stringMatching(/^line 2: .*8,?192/),
    });
  });
});

test.each([
  [['lsit'], 2, /Did you mean list/],
  [['start'], 2, /missing required argument 'name'/],
  [['list'], 3, /not running.*tminus up/],
  [['list', '--url', 'example'], 1, /not the address of an API/],
  [['create', 'raid', 'duraton', '5m'], 1, /Did you mean duration/],
])('%j exits %i', async (args, code, message) => {
  expect(await home.run(args)).toEqual({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('the help of create has its forms and flags', async () => {
  const { code, stdout } = await home.run(['create', '--help']);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/tminus create NAME duration[^]*--timezone/),
  ]);
});
