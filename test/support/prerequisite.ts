/**
 * `describe` for tests that need something that may be missing, such as a JDK. Without it they are
 * reported as skipped, with the reason. Under `CI=true` that is a failure.
 */
export function describeWith(prerequisite: string, present: unknown) {
  return (name: string, tests: () => void): void => {
    if (present) return describe(name, tests);
    if (process.env.CI !== 'true') {
      // Jest counts skips, but does not say what they are.
      process.stderr.write(`Skipped: ${name} (needs ${prerequisite})\n`);
      return test.skip(name, () => {});
    }
    test(name, () => {
      throw new Error(`Missing ${prerequisite}. CI may not skip these tests.`);
    });
  };
}
