import { expect, open, row, test } from './fixtures.js';

test('shows each server, and warns where a countdown asks too much of it', async ({
  page,
  network,
}) => {
  await network.put('vote', { display: { types: ['DIALOG'] } });
  await open(page, '/servers');

  await expect(row(page, 'lobby')).toContainText(
    /Connected.*hubs.*1\.21\.8.*Players2.*Clock offset.\d/,
  );
  await expect(row(page, 'survival-3')).toContainText('Cannot show a dialog for vote');
  await expect(row(page, 'lobby')).not.toContainText('Cannot');
  await expect(row(page, 'creative')).toContainText(/Not connected.*password/);

  await network.lobby.stop();
  await expect(row(page, 'lobby')).toContainText('Not connected');
  await network.lobby.start();
  await expect(row(page, 'lobby').getByText('Connected', { exact: true })).toBeVisible();
});
