// Compiled and run in a project that has installed the package. Each expected error shows a real type.
import { Audience } from 'tminus/audience';
import { createClient, dataOf } from 'tminus/client';
import { createRegistry, template } from 'tminus/placeholder';
import { parse, toLegacy, toPlain } from 'tminus/text';

export async function useLibraries(url: string): Promise<string> {
  const raid = parse('<gold>Raid');
  Audience.empty().sendMessage(raid);
  const greeting = createRegistry().compile('Hi ${name}', { arguments: ['name'] });
  const health = await dataOf(createClient({ url }).GET('/healthz'));
  return [
    toLegacy(raid),
    toPlain(greeting.render({ values: { name: 'Alex' } })),
    health.status,
  ].join(', ');
}

export function misuseLibraries(): void {
  // @ts-expect-error Markup is a string.
  parse(5);
  // @ts-expect-error The argument is misspelt.
  template('Hi {name}')({ nmae: 'Alex' });
  // @ts-expect-error An audience has no such operation.
  Audience.empty().explode();
  // @ts-expect-error The API has no such route.
  void createClient({ url: '' }).GET('/v1/nothing');
}
