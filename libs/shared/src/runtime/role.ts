import type { Logger } from 'pino';
import type { Registry } from 'prom-client';
import type { Config } from '../config/config.js';
import type { Store } from '../store/store.js';

/** What a process hands to each role that it runs. The process opens and closes all of it. */
export interface RoleContext {
  config: Config;
  store: Store;
  logger: Logger;
  metrics: Registry;
}

/** A running API, worker or connector. */
export interface Role {
  /** Finishes the work in hand, takes down what it shows, and stops. */
  close(): Promise<void>;
}

/** Nest's injection tokens for the parts of a context that are not classes. */
export const CONFIG = Symbol('Config');
export const LOGGER = Symbol('Logger');
