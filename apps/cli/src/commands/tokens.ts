import type { ServiceOptions } from '../program/options.js';
import { connect, dataOf, named, type Schemas } from '../service/connect.js';
import { remark, show, table } from '../terminal.js';
import { localTime } from '../wording.js';

export async function create(
  name: string,
  { role, ...options }: ServiceOptions & { role: Schemas['Token']['role'] },
): Promise<void> {
  const made = await dataOf(connect(options).POST('/v1/tokens', { body: { name, role } }));
  remark(`Made the ${made.role} token ${made.name}. It is not shown again:`);
  show(options, made, () => [made.token]);
}

export async function list(options: ServiceOptions): Promise<void> {
  const { items } = await dataOf(connect(options).GET('/v1/tokens'));
  const rows = items.map((token) => [
    token.name,
    token.role,
    localTime(token.created_at),
    token.created_by,
  ]);
  const none = 'No tokens but the admin token. Try: tminus token create moderators --role operator';
  show(options, items, () => table(['name', 'role', 'made', 'by'], rows, none));
}

export async function revoke(name: string, options: ServiceOptions): Promise<void> {
  await dataOf(connect(options).DELETE('/v1/tokens/{name}', named(name)));
  show(options, { name, revoked: true }, () => [`Revoked ${name}.`]);
}
