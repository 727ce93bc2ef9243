const MIB = 1024 * 1024;

/** The limits that are not settings. docs/api.md states them. */
export const LIMITS = {
  bodyBytes: MIB,
  importBytes: 32 * MIB,
  nesting: 32,
  pageSize: 1000,
  idempotencyKeyLength: 255,
  webhooksOfEachKind: 100,
} as const;
