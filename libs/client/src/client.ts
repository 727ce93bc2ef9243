import createFetchClient, { type Client as FetchClient } from 'openapi-fetch';
import { ApiError } from './api-error.js';
import type { components, paths } from './schema.generated.js';

/** The API's bodies by name, such as `Schemas['Countdown']`. */
export type Schemas = components['schemas'];

/** An openapi-fetch client: `client.GET('/v1/countdowns/{name}', { params: { path: { name } } })`. */
export type Client = FetchClient<paths>;

export interface ClientOptions {
  /** Where the API is, such as `https://tminus.example.com`. */
  url: string;
  /** The public routes need none. */
  token?: string;
}

export function createClient({ url, token }: ClientOptions): Client {
  const headers = token === undefined ? {} : { authorization: `Bearer ${token}` };
  return createFetchClient<paths>({ baseUrl: url, headers });
}

/** The body of a successful call. Any other reply throws an `ApiError`. */
export async function dataOf<Data>(
  call: Promise<{ data?: Data; error?: unknown; response: Response }>,
): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw new ApiError(response, error);
  return data as Data;
}
