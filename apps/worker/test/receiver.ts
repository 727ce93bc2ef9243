import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

type Answer = number | ((response: ServerResponse) => void);

/** An HTTP server that gives `answers` in turn, and 200 once they are used up. */
export async function startReceiver() {
  const requests: { url: string; headers: any; body: string; at: number }[] = [];
  const answers: Answer[] = [];
  const server = createServer(async (request, response) => {
    requests.push({
      url: request.url!,
      headers: request.headers,
      body: await text(request),
      at: performance.now(),
    });
    const answer = answers.shift() ?? 200;
    if (typeof answer === 'number') response.writeHead(answer).end();
    else answer(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook/s3cret`,
    requests,
    answers,
    close: () => server.close().closeAllConnections(),
  };
}
