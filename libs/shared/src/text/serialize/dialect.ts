import { isVersionAtLeast } from '../version.js';

/** The ways of writing components, each named for what it added, with its first game version. */
const FIRST_VERSIONS = {
  itemComponents: '1.20.5',
  shadows: '1.21.4',
  snakeCaseEvents: '1.21.5',
  customClicks: '1.21.6',
  objects: '1.21.9',
} as const;

export type Dialect = Readonly<Record<keyof typeof FIRST_VERSIONS, boolean>>;

export function dialectOf(version: string): Dialect {
  const features = Object.entries(FIRST_VERSIONS);
  return Object.fromEntries(
    features.map(([feature, first]) => [feature, isVersionAtLeast(version, first)]),
  ) as Dialect;
}
