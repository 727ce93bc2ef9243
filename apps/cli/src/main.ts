#!/usr/bin/env node
import { reportError } from './exit.js';
import { createProgram } from './program/program.js';

// A reader such as `head` may leave early. The services outlive their reader: see `Lifetime`.
process.stdout.on('error', () => undefined);

try {
  await (await createProgram(process.argv)).parseAsync();
} catch (error) {
  process.exitCode = reportError(error, process.argv.includes('--json'));
}
