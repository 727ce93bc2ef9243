import { pollPostponement } from '../../src/adapters/rcon/poll-timing.js';

test.each([
  ['early in the second goes ahead', 100, 0],
  ['just before the next second waits until after it', 990, 60],
  ['on the instant still lets the display go first', 1001, 49],
  ['with nothing on show goes ahead', Infinity, 0],
])('a poll %s', (_, msSinceLastUpdate, postponement) => {
  expect(pollPostponement(msSinceLastUpdate)).toBe(postponement);
});
