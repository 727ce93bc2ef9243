/** What came of one HTTP request. No message here contains the address, which is a secret. */
export type PostResult =
  | { status: number; retryAfterMs?: number }
  | { status?: undefined; error: string; mayHaveArrived: boolean };

export const POST_TIMEOUT_MS = 15_000;

const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT/;

export async function post(
  url: string,
  body: string,
  headers: Record<string, string>,
): Promise<PostResult> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', 'user-agent': 'T-minus', ...headers },
      // Following one would hand a signed message to an address that nobody configured.
      redirect: 'manual',
      signal: AbortSignal.timeout(POST_TIMEOUT_MS),
    });
    return { status: response.status, retryAfterMs: await retryAfterOf(response) };
  } catch (error) {
    const { name, cause } = error as Error & { cause?: { code?: string } };
    if (name === 'TimeoutError') {
      return { error: `No answer within ${POST_TIMEOUT_MS / 1000} s.`, mayHaveArrived: true };
    }
    const code = cause?.code ?? name;
    return { error: `The request failed (${code}).`, mayHaveArrived: !NEVER_CONNECTED.test(code) };
  }
}

/** Discord gives a fraction of seconds in the body. Others give whole seconds in a header. */
async function retryAfterOf(response: Response): Promise<number | undefined> {
  const reader = response.body?.getReader();
  const start = response.status === 429 ? await reader?.read().catch(() => undefined) : undefined;
  await reader?.cancel().catch(() => undefined);
  const inBody = /"retry_after"\s*:\s*([\d.]+)/.exec(Buffer.from(start?.value ?? []).toString());
  const seconds = Number(inBody?.[1] ?? response.headers.get('retry-after') ?? NaN);
  return Number.isFinite(seconds) ? Math.ceil(seconds * 1000) : undefined;
}
