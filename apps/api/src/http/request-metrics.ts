import type { FastifyInstance } from 'fastify';
import { Histogram } from 'prom-client';
import type { RoleContext } from '#shared/runtime/role.js';

/** Times each request, and logs it at debug level. Only the route is logged, never its input. */
export function measureRequests(server: FastifyInstance, { metrics, logger }: RoleContext): void {
  const durations = new Histogram({
    name: 'tminus_http_request_duration_seconds',
    help: 'How long the API took to answer.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.002, 0.005, 0.01, 0.025, 0.1, 0.5, 2.5],
    registers: [metrics],
  });
  server.addHook('onResponse', (request, { statusCode: status, elapsedTime: ms }, done) => {
    const labels = { method: request.method, route: request.routeOptions.url ?? 'none', status };
    durations.observe(labels, ms / 1000);
    if (logger.isLevelEnabled('debug')) {
      logger.debug({ ...labels, ms, caller: request.caller?.name }, 'Answered a request');
    }
    done();
  });
}
