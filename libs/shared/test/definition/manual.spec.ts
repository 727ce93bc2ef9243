import { readdirSync, readFileSync } from 'node:fs';
import { LIMITS, readCreateArguments } from '#shared/definition/index.js';
import { check, warningsOf } from './support.js';

const page = (name: string) => readFileSync(`docs/${name}.md`, 'utf8');
const snippets = [...(page('countdowns') + page('ingame')).matchAll(/```yaml\n([^`]+)```/g)];

test.each([
  ...snippets.map(([, yaml], index) => [`snippet ${index + 1}`, yaml!]),
  ...readdirSync('examples').map((name) => [name, readFileSync(`examples/${name}`, 'utf8')]),
])('%s has no problem', (_, yaml) => {
  expect(check(yaml!)).toMatchObject({ errors: [], warnings: [] });
});

test.each(page('ingame').match(/^\/countdown create .*/gm)!)('%s', (line) => {
  expect(warningsOf(readCreateArguments(line.split(' ').slice(3)).value!)).toBe('');
});

test('the table of limits has the real ones', () => {
  const table = page('countdowns').split('## Limits')[1]!;
  const stated = [...table.matchAll(/\| ([\d,]+)( MiB)?[^|]*\|$/gm)].map(
    ([, amount, mebibytes]) => Number(amount!.replaceAll(',', '')) * (mebibytes ? 2 ** 20 : 1),
  );
  expect(stated.sort()).toEqual(Object.values(LIMITS).sort());
});
