import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { packageRoot } from '#shared/runtime/package-root.js';
import { addAccessCommands } from './access-commands.js';
import { addCountdownCommands } from './countdown-commands.js';
import { addFileCommands } from './file-commands.js';
import { addOperatingCommands, addRunningCommands } from './service-commands.js';
import { addWebhookCommands } from './webhook-commands.js';

const EPILOGUE = `
"tminus COMMAND --help" tells more.
Exit codes: 0 done, 1 refused or failed, 2 wrong usage, 3 the service or Redis did not answer.`;

export async function createProgram(argv: string[]): Promise<Command> {
  const manifest = readFileSync(join(packageRoot(), 'package.json'), 'utf8');
  const { version, description } = JSON.parse(manifest) as { version: string; description: string };
  const program = new Command('tminus')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError('(add --help to see how it is used)')
    .addHelpText('after', EPILOGUE)
    .exitOverride();

  addRunningCommands(program.commandsGroup('Run:'));
  await addCountdownCommands(program.commandsGroup('Countdowns:'), argv);
  addFileCommands(program.commandsGroup('Files and text:'));
  addAccessCommands(program.commandsGroup('Servers, tokens and webhooks:'));
  addWebhookCommands(program);
  addOperatingCommands(program.commandsGroup('Upkeep:'));
  return program;
}
