import { setFlagsFromString } from 'node:v8';

/** Suits V8 to a process with a small heap that has to be on time. It applies to the whole process. */
export function tuneGarbageCollector(): void {
  // Per-player texts live for a second. V8 takes them for long-lived and lets them pile up unswept.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // On a large host, V8 would also let the heap reach four times what is alive before it sweeps.
  setFlagsFromString('--heap-growing-percent=60');
  // A sweep of 1 ms takes ten when it waits for a second thread that has no core to run on.
  setFlagsFromString('--no-parallel-scavenge');
}
