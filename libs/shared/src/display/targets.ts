export interface NamedServer {
  readonly name: string;
  readonly groups: readonly string[];
}

/** Whether a list of servers and groups takes in this server. No list means every server. */
export function targetsServer(
  servers: readonly string[] | undefined,
  { name, groups }: NamedServer,
): boolean {
  if (!servers) return true;
  const own = [name, ...groups].map((label) => label.toLowerCase());
  return servers.some((label) => own.includes(label.toLowerCase()));
}

/** One spelling for a player's name or UUID, whatever its case and dashes. */
export function playerKey(nameOrUuid: string): string {
  const lower = nameOrUuid.toLowerCase();
  return lower.length === 36 ? lower.replaceAll('-', '') : lower;
}
