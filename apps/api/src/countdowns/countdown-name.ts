import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { readName } from '#shared/definition/index.js';
import { Problem } from '../http/problem.js';
import { accepted } from '../http/reading.js';

/** The `name` in the path. One that nothing can have is not found, unless it is to be created. */
export function nameInPath({ method, params }: FastifyRequest): string {
  const { name } = params as { name: string };
  const reading = readName(name);
  if (reading.value !== undefined || method === 'PUT') return accepted(reading);
  throw Problem.notFound('countdown', name);
}

export const CountdownName = createParamDecorator((_: unknown, context: ExecutionContext) =>
  nameInPath(context.getArgByIndex<FastifyRequest>(0)),
);
