/** Whether a release such as `1.21.4` or `26.2` is `since` or later. */
export function isAtLeast(version: string, since: string) {
  return version.localeCompare(since, 'en', { numeric: true }) >= 0;
}

/** One release from each era that differs in a way that matters to us. */
export const TESTED_VERSIONS = [
  '1.20.1',
  '1.20.4',
  '1.21.4',
  '1.21.5',
  '1.21.8',
  '1.21.11',
  '26.1.2',
  '26.2',
];
