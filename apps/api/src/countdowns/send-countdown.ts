import type { FastifyReply } from 'fastify';
import type { Countdown } from './countdown.dto.js';

/**
 * Replies with a countdown and its `ETag`. These busy routes send for themselves: Nest 12 notes each
 * request that it answers in a `WeakMap`, which keeps it in memory until a full garbage collection.
 */
export function sendCountdown(reply: FastifyReply, countdown: Countdown): void {
  void reply.header('etag', `"${countdown.version}"`).send(countdown);
}
