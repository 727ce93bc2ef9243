import type { FastifyReply } from 'fastify';

/** The reply to a PUT: 201 if it created, and 200 if it replaced. */
export function saved<T>(reply: FastifyReply, { created, body }: { created: boolean; body: T }): T {
  reply.status(created ? 201 : 200);
  return body;
}
