import { Module, type DynamicModule, type LoggerService } from '@nestjs/common';
import type { Logger } from 'pino';
import { Registry } from 'prom-client';
import { Store } from '../store/store.js';
import { CONFIG, LOGGER, type RoleContext } from './role.js';

/** Makes `Store`, `Registry`, `CONFIG` and `LOGGER` injectable throughout a role. */
@Module({})
export class ContextModule {
  static of({ config, store, logger, metrics }: RoleContext): DynamicModule {
    const providers = [
      { provide: CONFIG, useValue: config },
      { provide: LOGGER, useValue: logger },
      { provide: Store, useValue: store },
      { provide: Registry, useValue: metrics },
    ];
    return { module: ContextModule, global: true, providers, exports: providers };
  }
}

/** Sends Nest's own messages to our log, with its start-up chatter at debug level. */
export function nestLogger(logger: Logger): LoggerService {
  return {
    log: (message: unknown) => logger.debug(message),
    warn: (message: unknown) => logger.warn(message),
    error: (message: unknown) => logger.error(message),
  };
}
