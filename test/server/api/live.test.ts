import { expect, onTestFinished, test } from 'vitest';
import { startService, until } from '../../support/service.ts';
import { watchLab } from '../../support/viewer.ts';

test('a viewer gets a snapshot, rising counts, the result and a heartbeat, and can command nothing', async () => {
  const service = await startService({ args: ['--sim-speed', '300'] });
  onTestFinished(() => service.stop());
  const { socket, heard } = await watchLab(service.url);
  onTestFinished(() => void socket.close());
  expect(heard.snapshot[0].rigs).toMatchObject([{ id: 'simulator', simulated: true }]);

  const campaign = await service.campaign({ runoutCycles: 50_000 });
  const waiting = await service.prepare(campaign.id);
  socket.emit('start', { id: waiting.id, revision: waiting.revision });
  const run = await service.runSpecimen(campaign.id, { targetStressMPa: 200 });

  await until(() => heard.alert.length > 0 && heard.health.length > 0);
  expect(heard.alert).toMatchObject([{ kind: 'finished', run: { id: run.id, cycles: 50_000 } }]);
  const counts = heard.readings.flat().map((values) => values.cycles);
  expect(new Set(counts).size).toBeGreaterThan(2);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect(heard.changed).toContainEqual({ campaignId: campaign.id, runId: run.id });
  expect((await service.run(waiting.id)).state).toBe('prepared');
});
