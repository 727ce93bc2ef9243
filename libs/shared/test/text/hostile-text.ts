import fc from 'fast-check';

const FRAGMENTS =
  String.raw`< > </ /> ' " \ \\ \' : % { } $ & § &6 &l &r &# § _ / ? = . 0 -1 0.5 a.bc/
  red #ff0000 gradient rb pride hover:show_text: click:run_command: lang:a: raw: style: clear head:
  <b> </b> <red> </red> <gradient:red:blue> <rainbow> </gradient> <reset> <br> </> <hover:show_text:'
  '> {"text": [ ] https:// %value% {value} ${'$'}{value} player_ player:statistic/ server:time/ {prefix}
  __proto__ constructor 🎉`.split(/\s+/);

/** Text that is dense in everything that the parsers treat specially. */
export function hostileText(maxLength: number): fc.Arbitrary<string> {
  const fragment = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...FRAGMENTS, ' ', '\n', '\ud83c') },
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  return fc.array(fragment, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}
