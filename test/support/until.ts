import { setTimeout as delay } from 'node:timers/promises';

/**
 * Polls until `check` neither throws nor gives false, null or undefined, and returns what it gave.
 * A check that only asserts gives nothing: that is what `eventually` is for.
 */
export async function until<T>(
  check: () => T | Promise<T>,
  timeoutMs = 30_000,
): Promise<NonNullable<T>> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    try {
      const result = await check();
      if (result !== false && result !== null && result !== undefined) return result;
      throw new Error(`Still ${String(result)} after ${timeoutMs} ms: ${check}`);
    } catch (error) {
      if (performance.now() >= deadline) throw error;
    }
    await delay(20);
  }
}

/** Polls until `assertions` all hold, and otherwise fails as the last attempt did. */
export async function eventually(assertions: () => unknown, timeoutMs?: number) {
  await until(async () => {
    await assertions();
    return true;
  }, timeoutMs);
}
