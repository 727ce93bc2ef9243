/** A `countdown …` line among game commands. We carry it out ourselves, once for the network. */
export interface OwnCommand {
  type: 'start' | 'stop' | 'pause' | 'resume' | 'delete';
  name: string;
}

const OWN_COMMAND =
  /^\/?(?:ezcountdown:|tminus:)?(?:countdown|ezcd|ezcountdown)\s+(start|stop|pause|resume|delete)\s+(\S+)$/;

export function parseOwnCommand(line: string): OwnCommand | undefined {
  const [, type, name] = OWN_COMMAND.exec(line.trim().toLowerCase()) ?? [];
  return name === undefined ? undefined : { type: type as OwnCommand['type'], name };
}

/** `{name}` in a line stands for `owner`, the countdown whose commands these are. */
export function ownCommandsIn(lines: string[], owner: string): OwnCommand[] {
  return lines.flatMap((line) => parseOwnCommand(line.replaceAll('{name}', owner)) ?? []);
}

export function gameCommandsIn(lines: string[]): string[] {
  return lines.filter((line) => !parseOwnCommand(line));
}
