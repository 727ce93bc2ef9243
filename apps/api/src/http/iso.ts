/** An instant as the API writes it. */
export function iso(instant: number): string {
  return new Date(instant).toISOString();
}

export function isoOrNull(instant: number | undefined): string | null {
  return instant === undefined ? null : iso(instant);
}

export function withIsoCreation<T extends { created_at: number }>(
  record: T,
): Omit<T, 'created_at'> & { created_at: string } {
  return { ...record, created_at: iso(record.created_at) };
}
