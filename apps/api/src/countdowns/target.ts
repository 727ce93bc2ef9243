import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { writerOf, type Writer } from '../access/caller.decorator.js';
import { nameInPath } from './countdown-name.js';
import { preconditionsOf, type Preconditions } from './preconditions.js';

/** The countdown that a write is for, with who makes it and on what conditions. */
export interface Target {
  name: string;
  writer: Writer;
  preconditions: Preconditions;
}

export const CurrentTarget = createParamDecorator(
  (_: unknown, context: ExecutionContext): Target => {
    const request = context.getArgByIndex<FastifyRequest>(0);
    return {
      name: nameInPath(request),
      writer: writerOf(request),
      preconditions: preconditionsOf(request),
    };
  },
);
