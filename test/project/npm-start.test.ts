import { expect, test } from 'vitest';
import { startService, until } from '../support/service.ts';

test.skipIf(process.platform === 'win32')('ending npm ends the service that `npm start` began', async () => {
  // The script already has the word `serve`.
  const command = ['sh', '-c', 'shift; exec npm start -- "$@"', 'sh'];
  const first = await startService({ command });
  const { id } = await first.campaign();
  const closed = first.stop('SIGTERM');
  await until(() => first.output().includes('No rig is running.'));
  await closed;

  const second = await startService({ dataFolder: first.dataFolder });
  expect((await second.get(`/api/campaigns/${id}`)).name).toBe('Shaft steel');
  await second.stop();
});
