import { QueryCache, QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Router } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { ApiError, createClient, dataOf, type Client, type Schemas } from '#client';
import { CountdownList } from '../network/countdown-list.js';
import { SessionContext } from '../network/session.js';
import { refuseToken, token } from '../network/token.js';
import { useLink } from '../network/use-link.js';
import { usePreference } from '../ui/preference.js';
import { Loading } from '../ui/states.js';
import { Toasts } from '../ui/toasts.js';
import { Frame } from './frame.js';
import { Pages } from './pages.js';
import { Doorway, SignIn } from './sign-in.js';

export function App(): ReactNode {
  const value = usePreference(token);
  // A new token starts everything afresh, so nothing of the last one's stays on the page.
  return value ? <WithToken key={value} token={value} /> : <SignIn />;
}

function WithToken({ token }: { token: string }): ReactNode {
  const [client] = useState(() => createClient({ url: location.origin, token }));
  const [queries] = useState(newQueryClient);
  return (
    <QueryClientProvider client={queries}>
      <Identified client={client} />
    </QueryClientProvider>
  );
}

function Identified({ client }: { client: Client }): ReactNode {
  const me = useQuery({
    queryKey: ['me'],
    queryFn: () => dataOf(client.GET('/v1/me')),
    refetchInterval: (query) => (query.state.data ? false : 2000),
  });
  if (me.data) return <SignedIn client={client} me={me.data} />;
  if (me.errorUpdateCount === 0) return <Loading />;
  return (
    <Doorway title="No answer yet">
      <p role="alert">T-minus cannot be reached just now. This page keeps trying.</p>
    </Doorway>
  );
}

function SignedIn({ client, me }: { client: Client; me: Schemas['Identity'] }): ReactNode {
  const [countdowns] = useState(() => new CountdownList());
  const link = useLink(client, countdowns);
  const isListed = useSyncExternalStore(countdowns.subscribe, () => !!countdowns.snapshot());
  const isLive = link.state === 'live';
  const session = useMemo(
    () => ({ client, me, countdowns, isLive }),
    [client, me, countdowns, isLive],
  );
  return (
    <SessionContext value={session}>
      <Router hook={useHashLocation}>
        <Frame link={link}>{isListed ? <Pages /> : <Loading />}</Frame>
      </Router>
      <Toasts />
    </SessionContext>
  );
}

function newQueryClient(): QueryClient {
  return new QueryClient({
    queryCache: new QueryCache({
      onError(error) {
        if (error instanceof ApiError && error.status === 401) refuseToken();
      },
    }),
    // A change made offline must fail now, not be held back and sent when nobody expects it.
    defaultOptions: {
      queries: { retry: false, networkMode: 'always' },
      mutations: { networkMode: 'always' },
    },
  });
}
