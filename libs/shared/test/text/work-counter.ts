import { Session } from 'node:inspector/promises';

/** Native string methods that scan or copy. Each call counts as the characters that it covers. */
const NATIVE_COSTS: Record<string, (self: string, result: any, args: any[]) => number> = {
  indexOf: (self, found, [, from = 0]) => (found < 0 ? self.length : found) - from,
  lastIndexOf: (self, found) => self.length - found,
  includes: (self) => self.length,
  split: (self) => self.length,
  replace: (self) => self.length,
  replaceAll: (self) => self.length,
  matchAll: (self) => self.length,
  slice: (_, part) => part.length,
};

/**
 * Counts work instead of timing it: V8's own count of the blocks run in the matching files, plus
 * the characters that string methods cover. Only code that is loaded after `start` is counted.
 */
export class WorkCounter {
  private readonly session = new Session();

  constructor(private readonly files: RegExp) {}

  async start(): Promise<void> {
    this.session.connect();
    await this.session.post('Profiler.enable');
    await this.session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }

  async count(work: () => void): Promise<number> {
    await this.blocksRun();
    return charactersCovered(work) + (await this.blocksRun());
  }

  async stop(): Promise<void> {
    await this.session.post('Profiler.stopPreciseCoverage');
    this.session.disconnect();
  }

  /** Taking the counts also resets them. */
  private async blocksRun(): Promise<number> {
    const { result } = await this.session.post('Profiler.takePreciseCoverage');
    return result
      .filter((script) => this.files.test(script.url))
      .flatMap((script) => script.functions.flatMap((each) => each.ranges))
      .reduce((sum, range) => sum + range.count, 0);
  }
}

function charactersCovered(work: () => void): number {
  let total = 0;
  const originals = Object.keys(NATIVE_COSTS).map(
    (name) => [name, String.prototype[name]] as const,
  );
  for (const [name, original] of originals) {
    String.prototype[name] = function (this: string, ...args: any[]) {
      const result = original.apply(this, args);
      total += NATIVE_COSTS[name](this, result, args);
      return result;
    };
  }
  try {
    work();
  } finally {
    for (const [name, original] of originals) String.prototype[name] = original;
  }
  return total;
}
