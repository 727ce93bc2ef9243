import type { components } from './schema.generated.js';

type Problem = components['schemas']['ProblemDocument'];

/** A reply that is not a success. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly status: number;
  /** Absent when something other than the API answered, such as a proxy. */
  readonly problem?: Problem;

  constructor({ status, statusText }: Response, body: unknown) {
    const problem = isProblem(body) ? body : undefined;
    super(problem?.detail ?? `The server answered ${`${status} ${statusText}`.trim()}.`);
    this.status = status;
    this.problem = problem;
  }
}

function isProblem(body: unknown): body is Problem {
  return typeof body === 'object' && body !== null && 'detail' in body && 'errors' in body;
}
