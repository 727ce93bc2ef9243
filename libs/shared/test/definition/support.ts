import { EMPTY_SETTINGS } from '#shared/countdown/settings.js';
import { checkFiles, describeProblem, readDefinition } from '#shared/definition/index.js';

export const NOW = Date.parse('2026-12-20T09:00:00Z');
export const CONTEXT = { settings: EMPTY_SETTINGS, now: NOW };

export function check(content: string | Uint8Array, name = 'countdowns.yml', now = NOW) {
  return checkFiles([{ name, content }], now);
}

/** Checks a file that has one countdown, whose keys start on line 3. */
export function checkEntry(yaml: string, now = NOW) {
  const report = check(`countdowns:\n  raid:\n${yaml.replace(/^/gm, '    ')}\n`, undefined, now);
  return { ...report, ...report.countdowns.raid! };
}

/** The definition that some keys make, which must have no errors. */
export function definitionFrom(keys: object, context = CONTEXT) {
  const { value, errors } = readDefinition(keys, context);
  expect(errors).toEqual([]);
  return value!;
}

export function errorsOf(keys: object) {
  return readDefinition(keys, CONTEXT).errors.map(describeProblem).join('\n');
}

export function warningsOf(keys: object) {
  const { warnings, errors } = readDefinition(keys, CONTEXT);
  expect(errors).toEqual([]);
  return warnings.map(describeProblem).join('\n');
}
