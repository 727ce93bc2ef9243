import type { Definition } from '#shared/countdown/definition.js';
import { Refusal } from '#shared/countdown/refusal.js';
import { sameData } from '#shared/countdown/same-data.js';
import { createRegistry } from '#shared/placeholder/index.js';
import { toSpans } from '#shared/text/index.js';
import type { Call } from './call.js';

const registry = createRegistry();

/**
 * Whoever sets a console command has every console in the network, so a game server may do it only
 * if its token says so. Every definition that comes from a game passes through here.
 */
export function guardCommands(
  call: Call,
  name: string,
  stored: Definition | undefined,
  next: Definition,
): void {
  if (call.sender.mayEditCommands) return;
  const refuse = (what: string): never => {
    const advice = 'Use the dashboard or tminus, or give this server a token that allows commands.';
    throw new Refusal('invalid', `${what} of "${name}" cannot be set from this server. ${advice}`);
  };
  const [before, after] = [commandsOf(stored), commandsOf(next)];
  if (!sameData(before, after)) refuse('The console commands');
  if (after.length > 0 && !sameData(stored?.servers, next.servers)) {
    refuse('The servers that run the console commands');
  }
  // A text that runs a command when clicked would run it with the rights of whoever clicks.
  const { messages } = call.parts.mirror.settings;
  const known = clickCommandsOf(stored, messages);
  if (clickCommandsOf(next, messages).some((command) => !known.includes(command))) {
    refuse('The commands behind the clickable texts');
  }
}

function commandsOf(definition: Definition | undefined): string[] {
  const { start = [], end = [], end_once = [] } = definition?.commands ?? {};
  const atMilestones = definition?.milestones?.flatMap(({ commands = [] }) => commands) ?? [];
  return Object.entries({ start, end, end_once, atMilestones }).flatMap(([moment, commands]) =>
    commands.map((command) => `${moment} ${command}`),
  );
}

function clickCommandsOf(
  definition: Definition | undefined,
  messages: Record<string, string>,
): string[] {
  const { milestones = [], syntax } = definition ?? {};
  const texts = [
    ...Object.values<string | undefined>({ ...definition?.messages }),
    ...milestones.flatMap(({ message, title, subtitle }) => [message, title, subtitle]),
  ];
  return texts
    .flatMap((text = '') => toSpans(registry.compile(text, { syntax, messages }).render()))
    .flatMap(({ style: { click } }) => (click?.action === 'run_command' ? [click.value] : []));
}
