import { Mirror } from '#shared/store/mirror.js';
import { testContext } from '../../../../test/support/context.js';
import { definitionOf } from '../../../../test/support/definition.js';
import { until } from '../../../../test/support/until.js';

test('a mirror follows what is stored', async () => {
  const { store } = await testContext();
  const mirror = new Mirror(store, (error) => {
    throw error;
  });
  await mirror.start();
  await store.execute('a', { type: 'create', definition: definitionOf() }, { actor: 'token:x' });
  await until(() => mirror.countdowns.get('a')?.run);
  expect(mirror.countdowns.get('a')).toEqual(await store.model.get('a'));
  expect((await store.log.history('a', 5)).map(({ type }) => type)).toEqual(['started', 'created']);
  await mirror.close();
  store.close();
});
