import { InvalidArgumentError, type Command } from 'commander';

export interface LocalOptions {
  config?: string;
  json?: boolean;
}

export interface ServiceOptions extends LocalOptions {
  url?: string;
}

export function withConfig(command: Command): Command {
  return command.option('-c, --config <file>', 'the config file (default: tminus.yml)');
}

/** A command that works on this machine's files or on Redis. */
export function localCommand(parent: Command, usage: string, description: string): Command {
  return withConfig(parent.command(usage).description(description)).option('--json', 'print JSON');
}

/** A command that asks the API. */
export function serviceCommand(parent: Command, usage: string, description: string): Command {
  return localCommand(parent, usage, description).option(
    '--url <url>',
    'an API elsewhere, with its token in TMINUS_TOKEN (default: TMINUS_URL, or else the one on this machine)',
  );
}

/**
 * An action whose module is loaded only when it is chosen, which keeps every command quick to start.
 * It gets the command's arguments, then its options.
 */
export function lazy<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, (...args: never[]) => unknown>>,
  name: Name,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    await (await load())[name](...(args.slice(0, -1) as never[]));
  };
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** For an option that may be repeated, or given a list with commas. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((item) => item.trim())].filter(Boolean);
}

export function positiveInteger(value: string): number {
  if (/^0*[1-9]\d{0,8}$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Give a whole number above 0.');
}
