import fc from 'fast-check';
import { durationText } from '#shared/countdown/duration.js';
import { readDuration, readName, readSignedDuration } from '#shared/definition/index.js';
import { definitionFrom, errorsOf, warningsOf } from './support.js';

const each = (table: Record<string, string[]>) =>
  test.each(Object.entries(table).flatMap(([to, all]) => all.map((typed) => [typed, to])));

describe('durations', () => {
  each({
    '1h30m': [
      '90m',
      '1H 30M',
      '1,5h',
      '1 hour, 30 mins',
      '1 hr and 30 min.',
      '01:30:00',
      'pt1h30m',
    ],
    '1m30s': ['90', '090', ' 90 s ', '“90s”', '1800 ticks', '９０s', '1.5\u00a0minutes', '+90s'],
    '9d1s': ['P1W2DT1S', '9:00:00:01', '9 days, 0:00:01'],
  })('%s is %s', (duration, canonical) => {
    expect(definitionFrom({ duration }).duration).toBe(canonical);
  });

  each({
    ambiguous: ['1:30', '1,500s'],
    'no unit': ['1h30', '1.2.3h'],
    'no fixed length': ['P1M', '2 years', '1mo'],
    'Did you mean minutes': ['5 minuts'],
    'too long': ['99999999999999999999d'],
    'under 1s': ['0', '999ms'],
    'write one like': ['', 'soon', '1h-5m', 'PT'],
  })('%j is refused: %s', (duration, cause) => expect(errorsOf({ duration })).toContain(cause));

  test('an extension may be negative', () => {
    expect(['-5m', '− 5 min', '+5m'].map((by) => readSignedDuration(by).value)).toEqual([
      -300_000, -300_000, 300_000,
    ]);
  });

  test('any text gives a length that reads back, or one error', () => {
    const pieces = fc.constantFrom(...'0 1 59 1e9 . , : - + d h m s ms P T and'.split(' '), ' ');
    const typed = fc.oneof(
      fc.string({ unit: pieces, maxLength: 8 }),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(typed, (text) => {
        const { value, errors } = readDuration(text);
        if (value === undefined) expect(errors).toHaveLength(1);
        else expect(readDuration(durationText(value)).value).toBe(value);
      }),
      { seed: 90, numRuns: 5000 },
    );
  });
});

describe('dates', () => {
  each({
    '2027-03-25 18:00': [
      ...['2027-3-25 18:00:00', '2027/03/25 6pm', '2027-03-25T18:00', '25.03.2027, 18.00'],
      ...[
        '3/25/2027 6:00 PM',
        '25 March 2027 at 18h',
        'Thu, Mar 25th, 2027 6 p.m.',
        '25-Mar-2027 18:00',
      ],
      ...[
        '25th of March 2027 18:00',
        '2027–03–25 18:00',
        '25. 3. 2027 18:00 Uhr',
        '20270325 18:00',
      ],
    ],
    '2027-05-05 00:00': [
      '05/05/2027',
      '2027-05-04 24:00',
      '2027-05-05 12am',
      'May 5 2027 midnight',
    ],
    '2027-03-25T17:00:00Z': [
      ...['2027-03-25T18:00+01:00', '2027-03-25 18:00 +0100', '2027-03-25 17:00 UTC', '1805994000'],
      ...['2027-03-25T17:00:00.000Z', '20270325T170000Z', '2027-03-25 18:00 Europe/Paris'],
      ...['2027-03-25T18:00+01:00[Europe/Paris]', '2027-03-25 18:00 GMT+1'],
    ],
  })('%s is %s', (target, canonical) => {
    expect(definitionFrom({ target, zone: 'Asia/Tokyo' }).target).toBe(canonical);
  });

  each({
    'Write 2027-02-01 or 2027-01-02': ['1.2.2027', '01-02-2027 18:00'],
    'four digits': ['25/12/27'],
    'not a day on the calendar': ['2027-02-29', '2027-13-01', '31.04.2027'],
    'does not exist': ['2027-01-01 25:00', '2027-01-01 13pm', '2027-01-01 10:60'],
    'is a FRIDAY': ['Monday 2027-01-01'],
    'America/Los_Angeles': ['2027-01-01 10:00 PST'],
    'not a date': ['tomorrow', '2027', '12-31 23:59'],
  })('%s is refused: %s', (target, cause) => expect(errorsOf({ target })).toContain(cause));

  test('a time that the clocks skip says where it moves', () => {
    expect(warningsOf({ target: '2027-03-28 02:30', zone: 'Europe/Rome' })).toContain('at 03:30');
  });
});

describe('zones', () => {
  each({
    'America/New_York': ['america/new york', 'AMERICA/NEW_YORK'],
    'Asia/Kolkata': ['asia/kolkata'],
    UTC: ['utc', 'Z', 'GMT', '+00:00'],
    'UTC+05:30': ['GMT+5:30', '+0530', 'utc + 05:30'],
    'UTC-03:00': ['UTC−3', '-03'],
  })('%s is %s', (zone, canonical) => {
    expect(definitionFrom({ duration: 60, zone }).zone).toBe(canonical);
  });

  each({
    'Did you mean America/New_York': ['EST', 'New York', 'US/New_York'],
    'Did you mean Europe/London': ['BST', 'Europe/Londen'],
    'not a time zone': ['UTC+19', 'local', ''],
  })('%j is refused: %s', (zone, cause) =>
    expect(errorsOf({ duration: 60, zone })).toContain(cause),
  );

  test('the reversed sign of Etc/GMT is pointed out', () => {
    expect(warningsOf({ duration: 60, zone: 'Etc/GMT+2' })).toContain('it is UTC-2');
  });
});

each({
  'minecraft:block.note_block.pling': ['BLOCK_NOTE_BLOCK_PLING', 'block.note_block.pling'],
  'minecraft:entity.ender_dragon.growl': ['entity_ender_dragon_growl'],
  'minecraft:ui.toast.challenge_complete': ['UI_TOAST_CHALLENGE_COMPLETE'],
  'minecraft:item.goat_horn.sound.3': ['ITEM_GOAT_HORN_SOUND_3'],
  'minecraft:entity.horse.armor': ['ENTITY_HORSE_ARMOR'],
  'minecraft:music_disc.pigstep': ['MUSIC_DISC_PIGSTEP'],
  'pack:big_horn': ['pack:big_horn'],
})('the sound %s is %s', (end, key) => {
  expect(definitionFrom({ duration: 60, sounds: { end } }).sounds).toEqual({ end: key });
});

test('names ignore case, and hold nothing that needs escaping', () => {
  expect(readName('New_Year-2').value).toBe('new_year-2');
  expect(readName('Été 2027').errors[0]!.message).toContain('Did you mean ete_2027?');
  for (const name of ['', '#settings', '__proto__', 'a.b', 'a"b', 'a\nb', 'x'.repeat(65), null]) {
    expect(readName(name).errors).toEqual([expect.objectContaining({ field: 'name' })]);
  }
});

test('a fraction that may have been meant otherwise says how it was read', () => {
  expect(warningsOf({ duration: '1.30h' })).toMatch(/makes it 1h18m/);
  expect(warningsOf({ duration: '3.600' })).toMatch(/makes it 3s600ms/);
  expect(warningsOf({ duration: '1.25h' })).toBe('');
});
