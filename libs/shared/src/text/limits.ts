export const TEXT_LIMITS = {
  /** UTF-16 units in one template, and in one placeholder's value. */
  length: 8192,
  /** Tags open at once, counting those around an argument such as a hover's text. */
  depth: 64,
  /** Characters between a placeholder's delimiters. */
  placeholderLength: 256,
} as const;
