import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ASIDE, giveUp, readJson, root, runNode } from './run.js';

const NOT_SOURCE = new Set(['node_modules', 'test']);
const COMMAND = readJson(root, 'package.json').bin.tminus;

const PARTS = [
  {
    name: 'service',
    inputs: ['apps/api', 'apps/cli', 'apps/mc-connector', 'apps/worker', 'libs'],
    output: COMMAND,
    build() {
      removeOrphans();
      if (!runNode(['node_modules/typescript/bin/tsc'], ASIDE)) return false;
      chmodSync(join(root, COMMAND), 0o755);
      return true;
    },
  },
  {
    name: 'dashboard',
    inputs: ['apps/dashboard', 'libs', 'examples'],
    output: 'dist/dashboard/index.html',
    build: () =>
      runNode(['node_modules/vite/bin/vite.js', 'build', 'apps/dashboard', '-l', 'error'], ASIDE),
  },
];

/** Builds each part whose sources have changed since it was last built. */
export function ensureBuilt() {
  for (const { name, inputs, output, build } of PARTS) {
    const stampFile = join(root, 'dist', `.${name}.stamp`);
    const stamp = fingerprint([...inputs, 'tsconfig.json', 'package-lock.json']);
    const isFresh = existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp;
    if (isFresh && existsSync(join(root, output))) continue;

    console.error(`Building the ${name}`);
    rmSync(stampFile, { force: true });
    // The compiler trusts its own record, and would not write a file that has been deleted.
    if (!existsSync(join(root, COMMAND))) rmSync(join(root, 'dist/.tsbuildinfo'), { force: true });
    if (!build()) giveUp(`The ${name} did not build. The cause is above.`);
    writeFileSync(stampFile, stamp);
  }
}

/** Goes by content, since a checkout or a copy sets the times of files as it likes. */
function fingerprint(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesIn(root, input)).sort()) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** The compiler leaves the output of a deleted source behind, and `npm pack` would ship it. */
function removeOrphans() {
  for (const file of ['apps', 'libs'].flatMap((part) => filesIn(join(root, 'dist'), part))) {
    const source = file.replace(/\.(js|d\.ts)$/, '.ts');
    if (!existsSync(join(root, source))) rmSync(join(root, 'dist', file));
  }
}

function filesIn(folder, path) {
  try {
    const names = readdirSync(join(folder, path)).filter((name) => !NOT_SOURCE.has(name));
    return names.flatMap((name) => filesIn(folder, `${path}/${name}`));
  } catch (error) {
    if (error.code === 'ENOTDIR') return [path];
    if (error.code === 'ENOENT') return [];
    throw error;
  }
}
