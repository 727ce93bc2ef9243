import { existsSync, readFileSync } from 'node:fs';

/** The distribution and those that it derives from, or the platform where there is none. */
export function systemFamily(): string[] {
  if (!existsSync('/etc/os-release')) return [process.platform];
  const fields = readFileSync('/etc/os-release', 'utf8').matchAll(/^ID(?:_LIKE)?="?([^"\n]*)/gm);
  return [...fields].flatMap(([, ids = '']) => ids.split(' '));
}

const INSTALL_COMMANDS: Record<string, string> = {
  darwin: 'brew install redis',
  win32: 'winget install Docker.DockerDesktop (or run T-minus inside WSL)',
  debian: 'sudo apt-get install redis-server',
  ubuntu: 'sudo apt-get install redis-server',
  rhel: 'sudo dnf install redis',
  fedora: 'sudo dnf install valkey',
  arch: 'sudo pacman -S valkey',
  alpine: 'apk add redis',
  suse: 'sudo zypper install redis',
  freebsd: 'pkg install redis',
};

export function installCommand(family: string[]): string {
  const known = family.map((id) => INSTALL_COMMANDS[id]).find(Boolean);
  return known ?? "your system's package manager (the package is redis or valkey)";
}
