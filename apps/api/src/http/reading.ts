import type { Reading } from '#shared/definition/index.js';
import { Problem, type ProblemCode } from './problem.js';

/** What the reader made of some input, or a problem with all that it found wrong. */
export function accepted<T>({ value, errors }: Reading<T>, code?: ProblemCode): T {
  if (errors.length > 0) throw Problem.of(errors, code);
  return value as T;
}
