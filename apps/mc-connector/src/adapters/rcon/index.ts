import type { StartAdapter } from '../../adapter.js';
import { RconServer } from './rcon-server.js';

/** Reaches every server under `servers` in the configuration. */
export const startRcon: StartAdapter = (host) => {
  const options = { network: host.config.redis.prefix, logger: host.logger };
  const servers = Object.entries(host.config.servers).map(
    ([name, config]) => new RconServer(name, config, options),
  );
  for (const server of servers) host.add(server);
  return { close: async () => void (await Promise.all(servers.map((server) => server.close()))) };
};
