import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

/** Runs a command in the project's folder, and says whether it succeeded. */
export function run(command, args, options = {}) {
  const { status, signal, error } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    ...options,
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (signal === 'SIGINT') process.exit(130);
  return status === 0;
}

export function runNode(args, options) {
  return run(process.execPath, args, options);
}

export function runNpm(args, options) {
  // Windows can start npm.cmd only through a shell.
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}

/** For a step of the set-up: its output goes to standard error, which leaves standard output to the product. */
export const ASIDE = { stdio: ['ignore', 2, 2] };

export function giveUp(message) {
  console.error(message);
  process.exit(1);
}
