import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { Installation } from './support/processes.js';

// The real set-up scripts, in a tiny project whose npm, compiler and bundler only note their calls.
let project: Installation;
afterEach(() => project.close());

function write(path: string, content: string | object) {
  mkdirSync(dirname(join(project.dir, path)), { recursive: true });
  return project.write(path, content);
}

function tool(name: string, outputs: string[]) {
  return `const fs = require('node:fs');
    fs.appendFileSync('calls', '${name}\\n');
    if (process.env.FAIL === '${name}') process.exit(1);
    for (const file of ${JSON.stringify(outputs)}) {
      fs.mkdirSync(require('node:path').dirname(file), { recursive: true });
      fs.writeFileSync(file, '');
    }`;
}

function lock(version: string) {
  const packages = {
    '': {},
    'node_modules/typescript': { version },
    'node_modules/other-os': { optional: true },
  };
  write('package-lock.json', { packages });
  write('registry/typescript/package.json', { version });
}

beforeEach(() => {
  project = new Installation();
  cpSync('scripts', join(project.dir, 'scripts'), { recursive: true });
  cpSync('package.json', join(project.dir, 'package.json'));
  lock('1.0.0');
  write('apps/cli/src/main.ts', 'one');
  write('registry/.package-lock.json', {});
  write('registry/typescript/bin/tsc', tool('tsc', ['dist/apps/cli/src/main.js']));
  write('registry/vite/bin/vite.js', tool('vite', ['dist/dashboard/index.html']));
  write('registry/vite/package.json', {});
  chmodSync(
    write(
      'bin/npm',
      '#!/bin/sh\necho npm >> calls; rm -rf node_modules; cp -R registry node_modules',
    ),
    0o755,
  );
});

/** Runs a script, and gives the tools that it called, followed by its exit code. */
function run(args = ['scripts/build.js'], variables = {}) {
  const calls = write('calls', '');
  const env = { PATH: [join(project.dir, 'bin'), process.env.PATH].join(delimiter), ...variables };
  const { status } = spawnSync(process.execPath, args, { cwd: project.dir, env });
  return `${readFileSync(calls, 'utf8').replaceAll('\n', ' ')}${status}`;
}

test('each step is taken only when it is needed', () => {
  expect(run()).toBe('npm tsc vite 0');
  write('apps/cli/test/new.spec.ts', '');
  expect(run()).toBe('0');

  write('apps/cli/src/main.ts', 'two');
  expect(run()).toBe('tsc 0');
  rmSync(join(project.dir, 'dist/dashboard'), { recursive: true });
  expect(run()).toBe('vite 0');
  lock('2.0.0');
  expect(run()).toBe('npm tsc vite 0');
});

test('a build that failed is tried again, and leaves no output of a deleted source', () => {
  const orphan = write('dist/libs/shared/src/gone.js', '');
  expect(run(undefined, { FAIL: 'tsc' })).toBe('npm tsc 1');
  expect(run()).toBe('tsc vite 0');
  expect(existsSync(orphan)).toBe(false);
});

test('npm test runs every suite although one fails, and gives its arguments to jest', () => {
  write('registry/jest/package.json', {});
  write(
    'registry/jest/bin/jest.js',
    "require('node:fs').appendFileSync('calls', `jest(${process.argv.slice(2)})\\n`)",
  );
  for (const [suite, folder] of [
    ['dashboard', 'apps/dashboard/test'],
    ['plugin', 'plugins/e2e'],
  ]) {
    write(`${folder}/package.json`, {});
    write(`${folder}/run.js`, tool(suite, []));
  }
  const env = { TEST_REDIS_SERVER: 'unused', FAIL: 'dashboard' };
  expect(run(['scripts/test.js', '-t', 'x'], env)).toBe(
    'npm tsc vite jest(-t,x) dashboard plugin 1',
  );
  expect(run(['scripts/test.js', '--only=plugin'], env)).toBe('plugin 0');
});
