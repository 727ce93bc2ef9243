import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { ASIDE, giveUp, readJson, root, runNpm } from './run.js';

/** Installs the lock file's packages, unless they are all there. */
export function ensureDependencies() {
  checkNodeVersion();
  if (areInstalled(root)) return;
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    giveUp('node_modules is out of date, and is a link: update the folder that it points to.');
  }
  console.error('Installing dependencies');
  // None of them needs its install script, and one is telemetry.
  if (
    !runNpm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--loglevel=error'], ASIDE)
  ) {
    giveUp('The dependencies could not be installed. The cause is above.');
  }
}

export function areInstalled(folder) {
  // npm writes this last, so an install that was cut short has none.
  if (!existsSync(join(folder, 'node_modules', '.package-lock.json'))) return false;
  const { packages } = readJson(folder, 'package-lock.json');
  return Object.entries(packages).every(([path, { version, optional }]) => {
    if (!existsSync(join(folder, path, 'package.json'))) return optional === true;
    return path === '' || readJson(folder, path, 'package.json').version === version;
  });
}

function checkNodeVersion() {
  const oldest = readJson(root, 'package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    giveUp(`T-minus needs Node.js ${oldest} or later, and this is ${process.versions.node}.`);
  }
}
