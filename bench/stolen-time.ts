import { existsSync, readFileSync } from 'node:fs';

function ticks(): { stolen: number; wanted: number } {
  if (!existsSync('/proc/stat')) return { stolen: 0, wanted: 0 };
  const counts = readFileSync('/proc/stat', 'utf8').split(/\s+/, 9).slice(1).map(Number);
  const [user = 0, nice = 0, system = 0, , , irq = 0, softIrq = 0, stolen = 0] = counts;
  return { stolen, wanted: user + nice + system + irq + softIrq + stolen };
}

/** For how much of the time since this call a virtual machine had work, but its host gave it no core. */
export function watchStolenTime(): () => number {
  const before = ticks();
  return () => {
    const { stolen, wanted } = ticks();
    return Math.round((100 * (stolen - before.stolen)) / (wanted - before.wanted || 1));
  };
}
