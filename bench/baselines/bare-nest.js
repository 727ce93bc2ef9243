// Nest on Fastify with a route that appends its body to a stream, and a twin that sends its own reply.
import 'reflect-metadata';
import { Body, Controller, Module, Post, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Redis } from 'ioredis';

const redis = new Redis(Number(process.argv[2]), '127.0.0.1');

class Appender {
  async append(body) {
    return { id: await redis.xadd('bare', '*', 'event', JSON.stringify(body)) };
  }

  async appendAndSend(body, reply) {
    reply.send(await this.append(body));
  }
}
function App() {}

// Plain JavaScript has no decorators, so they are applied by hand.
for (const method of ['append', 'appendAndSend']) {
  const { prototype } = Appender;
  Body()(prototype, method, 0);
  Post(method)(prototype, method, Object.getOwnPropertyDescriptor(prototype, method));
}
Res()(Appender.prototype, 'appendAndSend', 1);
Controller()(Appender);
Module({ controllers: [Appender] })(App);

const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false });
await app.listen(0, '127.0.0.1');
process.send(await app.getUrl());
