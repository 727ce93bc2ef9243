import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { nestLogger } from '#shared/runtime/context.module.js';
import type { Role, RoleContext } from '#shared/runtime/role.js';
import { LogWatcher } from './log-watcher.service.js';
import { WorkerModule } from './worker.module.js';

/** Starts a worker. Any number may run: each end is still recorded once. */
export async function startWorker(context: RoleContext): Promise<Role> {
  const app = await NestFactory.createApplicationContext(WorkerModule.of(context), {
    logger: nestLogger(context.logger),
    abortOnError: false,
  });
  try {
    await app.get(LogWatcher).start();
  } catch (error) {
    await app.close();
    throw error;
  }
  return app;
}
