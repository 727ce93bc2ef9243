import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import fastifyStatic from '@fastify/static';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { parseBody, type ParsedBody } from './body.js';
import { LIMITS } from './limits.js';
import type { Finding } from './problem.js';
import type { ProblemFilter } from './problem.filter.js';

const REQUEST_TIMEOUT_MS = 60_000;
/** Longer than any Redis command may take. */
const DRAIN_MS = 5000;

export function createAdapter(problems: ProblemFilter): FastifyAdapter {
  const adapter = new FastifyAdapter({
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 1000 },
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      problems.send(error, request, reply),
    return503OnClosing: false,
    skipMiddie: true,
  });
  const server = adapter.getInstance<FastifyInstance>();
  void server.register(fastifyStatic, { serve: false });

  readBodies(server);
  server.addHook('onRequest', (request, reply, done) => {
    reply.header('cache-control', 'no-store').header('x-content-type-options', 'nosniff');
    if (request.routeOptions.config.cors) reply.header('access-control-allow-origin', '*');
    done();
  });
  drainOnClose(server);
  return adapter;
}

function readBodies(server: FastifyInstance): void {
  const warningsOf = new WeakMap<FastifyRequest, Finding[]>();
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', { parseAs: 'buffer' }, (request, bytes: Buffer, done) => {
    const { parse = parseBody } = request.routeOptions.config;
    let parsed: ParsedBody;
    try {
      parsed = parse(bytes, request.headers['content-type']);
    } catch (error) {
      return done(error as Error);
    }
    if (parsed.warnings?.length) warningsOf.set(request, parsed.warnings);
    done(null, parsed.value);
  });
  server.addHook('onRoute', (route) => {
    route.bodyLimit = route.config?.bodyLimit ?? LIMITS.bodyBytes;
  });
  server.addHook('preSerialization', (request, _reply, payload, done) => {
    const found = warningsOf.get(request);
    if (found) (payload as { warnings?: Finding[] }).warnings?.unshift(...found);
    done(null, payload);
  });
}

/** Lets requests in hand finish, and closes each connection as soon as it has none. */
function drainOnClose(fastify: FastifyInstance): void {
  const server: Server = fastify.server;
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
  });
  fastify.addHook('preClose', (done) => {
    const sweep = setInterval(() => {
      server.closeIdleConnections();
      // Browsers connect ahead of need, and Node does not count such a connection as idle.
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    }, 20).unref();
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS).unref();
    server.once('close', () => [sweep, deadline].forEach(clearTimeout));
    done();
  });
}
