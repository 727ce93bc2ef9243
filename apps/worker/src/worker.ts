import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { nestLogger } from '#shared/runtime/context.module.js';
import type { Role, RoleContext } from '#shared/runtime/role.js';
import { WorkerModule } from './worker.module.js';

/** Starts a worker. Any number may run: each end is still recorded once. */
export function startWorker(context: RoleContext): Promise<Role> {
  return NestFactory.createApplicationContext(WorkerModule.of(context), {
    logger: nestLogger(context.logger),
    abortOnError: false,
  });
}
