import './servers.css';
import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Capability } from '#shared/display/capabilities.js';
import { statusQuery, useServers, type Server } from '../network/queries.js';
import { useCountdowns, useSession } from '../network/session.js';
import { Button } from '../ui/button.js';
import { PageTitle } from '../ui/page-title.js';
import { Notice, Pending } from '../ui/states.js';
import { AddServer } from './add-server.js';
import { ServerCard, type Wants } from './server-card.js';
import { gapsOf } from './shortfalls.js';

export function ServersPage(): ReactNode {
  const query = useServers();
  const status = useQuery(statusQuery(useSession().client)).data;
  const [isAdding, setAdding] = useState(false);
  const servers = query.data;
  const wants = useUnmetWants(servers);
  const hasNone = servers?.every(({ adapter }) => adapter === 'console');

  return (
    <>
      <div className="cluster spread">
        <PageTitle>Servers</PageTitle>
        {!hasNone && (
          <Button icon={Plus} aria-expanded={isAdding} onClick={() => setAdding(!isAdding)}>
            Add a server
          </Button>
        )}
      </div>
      {status?.redis_warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
      {(hasNone || isAdding) && <AddServer />}
      {servers ? (
        <div className="server-cards">
          {servers.map((server) => (
            <ServerCard key={server.name} server={server} wants={wants.get(server.name)} />
          ))}
        </div>
      ) : (
        <Pending query={query} />
      )}
    </>
  );
}

/** For each server, the countdowns that need something of it that it lacks. */
function useUnmetWants(servers: Server[] = []): Map<string, Wants> {
  const countdowns = useCountdowns();
  const abilities = JSON.stringify(servers.map((s) => [s.name, s.groups, s.capabilities]));
  return useMemo(() => {
    const byServer = new Map<string, Wants>();
    for (const { name, definition } of countdowns.values()) {
      for (const { server, lacks } of gapsOf(definition, servers)) {
        const wants = byServer.get(server) ?? new Map<Capability, string[]>();
        if (!wants.get(lacks)?.push(name)) wants.set(lacks, [name]);
        byServer.set(server, wants);
      }
    }
    return byServer;
  }, [countdowns, abilities]);
}
