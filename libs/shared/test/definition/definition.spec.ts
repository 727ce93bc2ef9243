import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { EMPTY_SETTINGS } from '#shared/countdown/settings.js';
import {
  definitionYaml,
  patchDefinition,
  readCreateArguments,
  readDefinition,
  readYaml,
} from '#shared/definition/index.js';
import { definitionOf } from '../../../../test/support/definition.js';
import { check, CONTEXT, definitionFrom, errorsOf, warningsOf } from './support.js';

const hour = { duration: '1h' };
const withDefaults = {
  ...CONTEXT,
  settings: {
    ...EMPTY_SETTINGS,
    messages: { 'defaults.format': 'Soon', 'defaults.end': 'Over' },
    defaults: { zone: 'Asia/Tokyo', 'update-interval': 5, 'start-on-create': false },
  },
};

test("a definition gets EzCountdown's defaults", () => {
  const messages = { format: expect.stringContaining('{formatted}') };
  expect(definitionFrom({ target: '2027-01-01' })).toStrictEqual(
    definitionOf({ type: 'FIXED_DATE', target: '2027-01-01 00:00', messages }),
  );
  expect(definitionFrom({ type: 'manual', ...hour }).running).toBe(false);
});

test("the network's defaults fill in what it leaves out, and it can opt out", () => {
  expect(definitionFrom(hour, withDefaults)).toMatchObject({
    zone: 'Asia/Tokyo',
    running: false,
    display: { 'update-interval': 5 },
    messages: { format: 'Soon', end: 'Over' },
  });
  const silent = definitionFrom({ ...hour, 'messages.end': '' }, withDefaults);
  expect(definitionFrom(silent, withDefaults).messages.end).toBe('');
});

test('keys and choices may be in any case, dotted or nested, with - or _', () => {
  const keys = { ...hour, 'Auto-Restart': 'On', DISPLAY: { Types: 'boss-bar, Chat' } };
  expect(definitionFrom({ ...keys, 'display.boss_bar.Color': 'red' })).toMatchObject({
    auto_restart: true,
    display: { types: ['BOSS_BAR', 'CHAT'], bossbar: { color: 'RED' } },
  });
  expect(definitionFrom({ ...hour, 'display.types': [] }).display.types).toEqual([]);
});

test('what EzCountdown saves for an aligned countdown reads without a word', () => {
  const saved = {
    type: 'RECURRING',
    zone: 'UTC',
    timezone: 'UTC',
    align_to_clock: true,
    align_interval: '2h',
    recurring: { month: 0, day: 0, time: '00:00' },
    commands: { end: [] },
  };
  expect(warningsOf(saved)).toBe('');
  expect(definitionFrom(saved)).toEqual(definitionFrom({ align_interval: '2h' }));
});

test('milestones come out earliest first, one for each time', () => {
  const milestones = [
    '10s',
    { at: ['60', '15m'], title: 'Soon' },
    { at: '1m', command: '/save-all' },
  ];
  expect(definitionFrom({ ...hour, milestones, 'messages.format': 'Go' }).milestones).toEqual([
    { at: '15m', title: 'Soon' },
    { at: '1m', title: 'Soon', commands: ['save-all'] },
    { at: '10s', message: 'Go' },
  ]);
});

test('both firework schemas give effects, and excess is cut', () => {
  const show = (end: object) => definitionFrom({ ...hour, fireworks: { end } }).firework!.end;
  expect(
    show({ location: 'Spawn', color: 'RED', count: 64, rows: 30, interval: 40 }),
  ).toMatchObject({
    location: 'spawn',
    rows: 7,
    interval: 40,
    effects: [{ type: 'BALL', colors: ['#ff0000'], count: 64, interval: 0 }],
  });
  const effects = [{ type: 'burst', fade: '#FFF', power: 9 }];
  expect(show({ location: 'spawn', color: 'teal', effects })!.effects).toMatchObject([
    { type: 'BURST', colors: ['#008080'], fade: ['#ffffff'], power: 4, interval: 6 },
  ]);
});

test.each<[object, string]>([
  [{}, 'target: A FIXED_DATE countdown needs a target'],
  [{ type: 'recurring' }, 'needs recurring.time, cron or align_interval'],
  [{ type: 'duraton' }, 'Did you mean DURATION?'],
  [{ align_interval: '36h' }, 'align_interval: Above a day, only whole days'],
  [{ cron: '0 4 * *' }, 'five fields'],
  [{ cron: '61 4 * * *' }, '61'],
  [{ cron: '0 0 30 2 *' }, 'cron: "0 0 30 2 *" is not a cron expression'],
  [{ cron: 'H 4 * * *' }, 'random'],
  [{ cron: '0 0 4 ? * 2' }, 'ambiguous'],
  [{ cron: '@daily', recurring: { day: 1 } }, 'only one of'],
  [{ recurring: { weekdays: [1] } }, 'recurring.weekdays[0]: 1 is ambiguous'],
  [{ recurring: { weekdays: 'mon', day: 1 } }, 'not both'],
  [{ recurring: { time: 1200 } }, 'not a time of day'],
  [{ ...hour, grace: '0s' }, 'grace: The duration 0s is under 1s'],
  [{ ...hour, target_epoch: 1797759000000 }, 'drop the last three digits'],
  [{ ...hour, servers: [] }, 'ambiguous'],
  [{ ...hour, servers: { toString: 1 } }, 'servers: Expected one value'],
  [{ ...hour, 'display.types': [{ toString: 1 }] }, 'types[0]: Expected one value'],
  [{ ...hour, players: ['@a'] }, 'players[0]: "@a" is not a player\'s name'],
  [{ ...hour, 'display.visibility': 'vip] run op x' }, 'not a permission'],
  [
    { ...hour, 'commands.end': 'say a\nop b' },
    'commands.end: A command cannot contain a line break',
  ],
  [{ ...hour, 'commands.end': Array(201).fill('x') }, 'the limit is 200'],
  [{ ...hour, commands: ['say x'] }, 'commands: Expected keys and values'],
  [{ ...hour, 'messages.end': '<b>'.repeat(70) }, 'messages.end: At character'],
  [{ ...hour, 'messages.end': 'x'.repeat(8193) }, 'the limit is 8192'],
  [{ ...hour, 'sounds.end': 'LEVEL_UP' }, 'not a sound'],
  [{ ...hour, 'firework.end.color': 'red' }, 'firework.end.location: This is required'],
])('refuses %#: %p', (keys, message) => expect(errorsOf(keys)).toContain(message));

test.each<[object, string]>([
  [{ type: 'duration', cron: '@daily' }, 'cron: This is ignored'],
  [{ zone: 'UTC', timezone: 'Asia/Tokyo' }, 'zone: This is ignored, because timezone'],
  [{ auto_restart: true, 'auto-restart': false }, 'given twice'],
  [{ auto_restart: true, start_countdown: 'b' }, 'auto_restart wins'],
  [{ target_epoch: 1000 }, 'in the past'],
  [{ 'display.types': ['BOSBAR'] }, 'Did you mean BOSS_BAR?'],
  [{ 'display.windows.title': '10s' }, 'until TITLE is in display.types'],
  [{ 'commands.end': `say ${'é'.repeat(800)}` }, 'RCON takes 1446'],
  [{ 'commands.end': 'countdown extend b 5m' }, 'carries out only'],
  [{ 'messages.format': '{formated}' }, 'Did you mean {formatted}?'],
  [{ 'messages.format': '{translate:sale}' }, 'names no message'],
  [{ 'teleport.end': 'arena' }, 'no location named "arena"'],
  [{ milestones: '2h' }, 'never comes'],
])('warns of %#: %p', (keys, message) => {
  expect(warningsOf({ ...hour, ...keys })).toContain(message);
});

describe('a patch', () => {
  const weekly = { recurring: { weekdays: 'mon', time: '8pm' } };
  const extras = { 'messages.end': 'Bye', 'display.types': 'title', 'commands.end': 'stop' };

  test.each<[object, object, object]>([
    [hour, { Messages: { start: 'Hi' } }, { ...hour, 'messages.start': 'Hi' }],
    [
      hour,
      { 'messages.end': null, commands: null },
      { ...hour, 'messages.end': '', 'commands.end': [] },
    ],
    [hour, { timezone: 'Asia/Tokyo' }, { ...hour, zone: 'Asia/Tokyo' }],
    [hour, { type: 'MANUAL' }, { ...hour, type: 'MANUAL', running: true }],
    [hour, { cron: '@daily' }, { cron: '@daily' }],
    [{ align_interval: '2h' }, weekly, weekly],
    [weekly, { 'recurring.day': 'last' }, { recurring: { day: 'last', time: '8pm' } }],
    [weekly, { 'recurring.time': '9pm' }, { recurring: { weekdays: 'mon', time: '9pm' } }],
  ])('%j with %j', (stored, patch, expected) => {
    expect(patchDefinition(definitionFrom({ ...extras, ...stored }), patch, CONTEXT)).toEqual({
      value: definitionFrom({ ...extras, ...expected }),
      errors: [],
      warnings: [],
    });
  });

  test('does not bring in defaults that came later', () => {
    const stored = definitionFrom(hour);
    const { display, messages } = patchDefinition(stored, { public: true }, withDefaults).value!;
    expect([display, messages.end]).toEqual([stored.display, '']);
  });
});

describe("create's arguments", () => {
  const typed = (line: string) => readCreateArguments(line.split(' '));
  test.each<[string, object]>([
    ['2027-01-01 00:00', { target: '2027-01-01' }],
    ['date 1 May 2027 8pm', { target: '2027-05-01 20:00' }],
    ['duration 2h', { duration: '2h' }],
    ['10 minutes', { duration: '10m' }],
    ['MANUAL 30m', { type: 'MANUAL', duration: '30m' }],
    ['recurring 12 31 23:59', { recurring: { month: 12, day: 31, time: '23:59' } }],
    [
      'recurring 0 0 00:00 --align-to-clock --align-interval 2h --timezone UTC --missed-run-policy RUN_ALL',
      { align_interval: '2h', missed_run_policy: 'RUN_ALL' },
    ],
    ['weekly mon,fri 8 pm', { recurring: { weekdays: ['mon', 'fri'], time: '20:00' } }],
    ['monthly last 12:00', { recurring: { day: 'last', time: '12:00' } }],
    ['every 2h --stopped', { align_interval: '2h', running: false }],
    ['cron "0 4 * * *" --zone=Asia/Tokyo', { cron: '0 4 * * *', zone: 'Asia/Tokyo' }],
    [
      '5m --command say a=b --command stop --message Go {formatted}',
      { duration: '5m', 'commands.end': ['say a=b', 'stop'], 'messages.format': 'Go {formatted}' },
    ],
  ])('%s', (line, keys) => {
    expect(definitionFrom(typed(line).value!)).toEqual(definitionFrom(keys));
  });

  test.each([
    ['durration 5m', 'Did you mean duration?'],
    ['recurring 12', 'recurring MONTH DAY TIME'],
    ['5m --timezon UTC', 'Did you mean --timezone?'],
    ['5m --timezone', 'needs ZONE'],
  ])('%s is refused', (line, cause) => expect(typed(line).errors[0]!.message).toContain(cause));
});

test('whatever replaces a value in an example, the result is errors or reads back unchanged', () => {
  const examples = ['new-year', 'nightly-restart', 'rotating-events'].flatMap((name) =>
    Object.values(check(readFileSync(`examples/${name}.yml`)).countdowns),
  );
  const placesIn = (value: any, path: string[] = []): string[][] =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [
          [...path, key],
          ...placesIn(value[key], [...path, key]),
        ])
      : [];
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('', 'no', '20:00', '010', '1h', '//set', ' &6x # y', 'all', '~', 'a\r\nb', [
      null,
    ]),
  );

  let accepted = 0;
  fc.assert(
    fc.property(fc.constantFrom(...examples), fc.nat(), values, ({ definition }, pick, value) => {
      const input: any = structuredClone(definition);
      const places = placesIn(input);
      const path = places[pick % places.length]!;
      path.slice(0, -1).reduce((parent, key) => parent[key], input)[path.at(-1)!] = value;

      const reading = readDefinition(input, CONTEXT);
      if (!reading.value) return void expect(reading.errors).not.toEqual([]);
      accepted++;
      expect(definitionFrom(JSON.parse(JSON.stringify(reading.value)))).toStrictEqual(
        reading.value,
      );
      const written = readYaml(definitionYaml(reading.value)).value as object;
      expect(definitionFrom(written)).toStrictEqual(reading.value);
    }),
    { seed: 4, numRuns: 600 },
  );
  expect(accepted).toBeGreaterThan(100);
});
