/** Calls a running API, and gives the body of its answer. Throws unless that is a success. */
export async function callApi(
  token: string,
  method: string,
  url: string,
  body?: object,
): Promise<any> {
  const response = await fetch(url, {
    method,
    headers: {
      authorization: `Bearer ${token}`,
      ...(body && { 'content-type': 'application/json' }),
    },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${url} gave ${response.status}: ${text}`);
  return text ? JSON.parse(text) : undefined;
}
