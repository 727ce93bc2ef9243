import { combine, withValue } from '../src/editor/body.js';

test('emptying a field takes out the mappings that it leaves empty, but no item of a list', () => {
  const body = { display: { windows: { TITLE: '10s' } }, milestones: [{ at: '1m' }, { at: '5s' }] };
  expect(withValue(body, 'display.windows.TITLE', undefined)).toEqual({
    milestones: body.milestones,
  });
  expect(withValue(body, 'milestones.0.at', undefined).milestones).toEqual([{}, { at: '5s' }]);
});

test("combines two people's edits, and keeps theirs where both changed a key", () => {
  const base = {
    duration: '1h',
    grace: '30s',
    servers: ['a'],
    messages: { format: 'x', end: 'y' },
  };
  const mine = {
    duration: '2h',
    grace: '1m',
    messages: { format: 'mine', end: 'y' },
    sounds: { end: 'a' },
  };
  const theirs = {
    ...base,
    duration: '3h',
    grace: '1m',
    messages: { format: 'x' },
    sounds: { start: 'b' },
  };
  expect(combine(base, mine, theirs)).toEqual({
    body: {
      duration: '3h',
      grace: '1m',
      messages: { format: 'mine' },
      sounds: { start: 'b', end: 'a' },
    },
    clashes: ['duration'],
  });
});
