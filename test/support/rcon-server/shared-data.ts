import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith } from '../prerequisite.js';

const folder = process.env.TMINUS_SHARED_DIR;

/** For tests that read Mojang's generated data, which is not ours to commit. */
export const describeWithGameData = describeWith('TMINUS_SHARED_DIR', Boolean(folder));

export function readGameData(path: string) {
  return JSON.parse(readFileSync(join(folder!, 'minecraft', path), 'utf8'));
}
