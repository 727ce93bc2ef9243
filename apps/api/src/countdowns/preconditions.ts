import { applyDecorators } from '@nestjs/common';
import { ApiHeader, ApiResponse } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Problem } from '../http/problem.js';

/** What a write asks to be true of the countdown first. */
export interface Preconditions {
  /** `If-Match: "7"`. Events that time causes do not count as changes. */
  seenVersion?: number;
  /** True for `If-Match: *`, and false for `If-None-Match: *`. */
  exists?: boolean;
}

// Proxies that compress make a tag weak, and shells eat its quotes.
const VERSION_TAG = /^(?:W\/)?("?)(\d{1,15})\1$/;

export function preconditionsOf({ headers }: FastifyRequest): Preconditions {
  const [ifMatch, ifNoneMatch] = [headers['if-match'], headers['if-none-match']];
  if (ifMatch === '*') return { exists: true };
  if (ifMatch !== undefined) return { seenVersion: versionIn(ifMatch) };
  return ifNoneMatch === '*' ? { exists: false } : {};
}

/** Describes `If-Match` on an operation. */
export function Conditional(): MethodDecorator {
  return applyDecorators(
    ApiHeader({
      name: 'If-Match',
      required: false,
      description:
        'The `version` that you last saw, in quotes. Refuses if somebody changed it since.',
    }),
    ApiResponse({ status: 412 }),
  );
}

export function assertExistence(name: string, exists: boolean, wanted: Preconditions): void {
  if (wanted.exists === undefined || wanted.exists === exists) return;
  throw exists
    ? Problem.at('If-None-Match', `"${name}" already exists.`, 'version_mismatch')
    : Problem.at('If-Match', `"${name}" does not exist.`, 'version_mismatch');
}

/** Of several versions the latest decides: if it has changed since that, it has since the others. */
function versionIn(ifMatch: string): number {
  const versions = ifMatch.split(',').flatMap((tag) => VERSION_TAG.exec(tag.trim())?.[2] ?? []);
  if (versions.length > 0) return Math.max(...versions.map(Number));
  throw Problem.at('If-Match', 'Must be a version, such as "7".', 'version_mismatch');
}
