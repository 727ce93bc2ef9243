import { Ajv } from 'ajv';
import type { Config } from '#shared/config/config.js';
import { testContext } from '../../../test/support/context.js';
import { until } from '../../../test/support/until.js';
import { startApi } from '../src/api.js';
import { openApiDocument } from '../src/openapi.js';

export interface RequestOptions {
  /** Null sends none. The default is the admin's. */
  token?: string | null;
  headers?: Record<string, string>;
}

export const TEN_MINUTES = { type: 'DURATION', duration: '10m' };

export const description: Promise<any> = openApiDocument();

/** A real API on a network of its own. Every reply is checked against the OpenAPI document. */
export class TestApi {
  private static readonly running = new Set<TestApi>();

  static async start(overrides: Partial<Config> = {}) {
    const context = await testContext(overrides);
    try {
      const api = new TestApi(context, await startApi(context));
      TestApi.running.add(api);
      return api;
    } catch (error) {
      context.store.close();
      throw error;
    }
  }

  static async closeAll() {
    await Promise.all([...TestApi.running].map((api) => api.close()));
  }

  private constructor(
    readonly context: Awaited<ReturnType<typeof testContext>>,
    readonly role: Awaited<ReturnType<typeof startApi>>,
  ) {}

  /** Another API process of the same network. */
  sibling() {
    return TestApi.start({ redis: this.context.config.redis });
  }

  async close() {
    if (!TestApi.running.delete(this)) return;
    await this.role.close();
    this.context.store.close();
  }

  get = (path: string, options?: RequestOptions) => this.send('GET', path, undefined, options);
  delete = (path: string, options?: RequestOptions) =>
    this.send('DELETE', path, undefined, options);
  post = (path: string, body?: unknown, options?: RequestOptions) =>
    this.send('POST', path, body, options);
  put = (path: string, body: unknown, options?: RequestOptions) =>
    this.send('PUT', path, body, options);
  patch = (path: string, body: unknown, options?: RequestOptions) =>
    this.send('PATCH', path, body, options);

  async send(method: string, path: string, sent?: unknown, options: RequestOptions = {}) {
    const response = await this.fetch(method, path, sent, options);
    const { status, headers } = response;
    const text = await response.text();
    const type = headers.get('content-type')?.split(';')[0];
    const body = type?.endsWith('json') ? JSON.parse(text) : undefined;
    await expectDescribed(method, path, { status, type, body });
    return { status, headers, text, body };
  }

  fetch(method: string, path: string, sent?: unknown, options: RequestOptions = {}) {
    const { token = this.context.config.adminToken } = options;
    const isRaw = sent === undefined || typeof sent === 'string' || Buffer.isBuffer(sent);
    return fetch(this.role.url + path, {
      method,
      body: isRaw ? (sent as any) : JSON.stringify(sent),
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(!isRaw && { 'content-type': 'application/json' }),
        ...options.headers,
      },
    });
  }

  async tokenFor(role: string, name = role): Promise<string> {
    return (await this.post('/v1/tokens', { name, role })).body.token;
  }

  /** Opens an event stream, and collects its frames until the API closes it. */
  async stream(query = '', options?: RequestOptions) {
    const response = await this.fetch('GET', `/v1/events${query}`, undefined, options);
    expect(response.status).toBe(200);
    const stream = {
      frames: [] as { id: string; event: string; data: any }[],
      closed: false,
      types: () => stream.frames.map(({ event }) => event),
      next: (type: string) => until(() => stream.frames.find(({ event }) => event === type)),
    };
    const read = async () => {
      let rest = '';
      for await (const text of response.body!.pipeThrough(new TextDecoderStream())) {
        const blocks = (rest + text).split('\n\n');
        rest = blocks.pop()!;
        for (const block of blocks) {
          const [, id, event, data] = /^id: (.*)\nevent: (.*)\ndata: (.*)$/.exec(block) ?? [];
          if (data) stream.frames.push({ id: id!, event: event!, data: JSON.parse(data) });
        }
      }
    };
    const markClosed = () => (stream.closed = true);
    read().then(markClosed, markClosed);
    return stream;
  }
}

/** The fields that a problem names, each with its cause. */
export function causesIn(reply: { body: any }): Record<string, string> {
  return Object.fromEntries(reply.body.errors.map((error: any) => [error.field, error.message]));
}

const schemas = description.then((document) => {
  const strict = JSON.parse(JSON.stringify(document), (_, schema) => {
    if (schema?.nullable && schema.allOf) return { anyOf: [...schema.allOf, { type: 'null' }] };
    return schema?.properties ? { ...schema, additionalProperties: false } : schema;
  });
  return new Ajv({ strict: false, validateFormats: false }).addSchema(strict, 'api');
});

export async function expectSchema(pointer: string[], value: unknown) {
  const steps = pointer.map((step) => encodeURIComponent(step.replaceAll('/', '~1')));
  const validate = (await schemas).getSchema(`api#/${steps.join('/')}`)!;
  expect(validate(value) ? [] : validate.errors).toEqual([]);
}

async function expectDescribed(method: string, url: string, reply: Record<string, any>) {
  const { paths } = await description;
  const path = Object.keys(paths).find((template) =>
    new RegExp(`^${template.replace(/\{\w+\}/g, '[^/]+')}$`).test(url.split('?')[0]!),
  );
  const operation = path && paths[path][method.toLowerCase()];
  if (!operation) return;
  expect(Object.keys(operation.responses)).toContain(String(reply.status));
  if (reply.status === 204) return;
  expect(Object.keys(operation.responses[reply.status].content)).toContain(reply.type);
  if (reply.body === undefined) return;
  const place = [path, method.toLowerCase(), 'responses', String(reply.status)];
  await expectSchema(['paths', ...place, 'content', reply.type, 'schema'], reply.body);
}
