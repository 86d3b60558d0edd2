import { expect, onTestFinished, test } from 'vitest';
import { planImport, previewImport } from '../../../server/datasets/import/plan.ts';
import { slicedSaver, slicePlan } from '../../../server/datasets/import/sliced-save.ts';
import { readDataset } from '../../../server/datasets/read/read-dataset.ts';
import { openStore } from '../../../server/store/store.ts';
import { scratchFolder } from '../../support/cli.ts';
import { startService } from '../../support/service.ts';

const campaign = { name: 'Imported', material: { name: '1045', ultimateMPa: 657 }, runoutCycles: 1e7 };
const table = (rows: number) =>
  `stress,cycles\n${Array.from({ length: rows }, (_, row) => `${300 + (row % 200)},${50_001 + row}`).join('\n')}`;

test('an import that fails at its last row leaves nothing', async () => {
  const store = openStore(scratchFolder());
  onTestFinished(() => store.db.close());
  const plan = planImport(store, previewImport(store, await readDataset(table(100)), { campaign }), { campaign });
  plan.runs[99].run.id = plan.runs[0].run.id;
  await expect(slicedSaver(store)(slicePlan(plan), 'operator')).rejects.toThrow(/UNIQUE/);
  const everything = { offset: 0, limit: 1 };
  expect([store.campaigns.page(everything).total, store.runs.page(everything).total]).toEqual([0, 0]);
});

test('the service answers during a large import, and one that is killed is undone at the next start', async () => {
  const service = await startService();
  onTestFinished(() => service.stop());
  const { campaignId } = await service.post('/api/imports', { text: 'stress,cycles\n777,1234', campaign });
  const importing = service.post('/api/imports', { text: table(20_000), campaignId }).catch(() => 'cut off');
  await expect
    .poll(async () => (await service.get(`/api/campaigns/${campaignId}`)).runs, { timeout: 100_000 })
    .toBeGreaterThan(1);
  await service.stop('SIGKILL');
  expect(await importing).toBe('cut off');

  const restarted = await startService({ dataFolder: service.dataFolder });
  onTestFinished(() => restarted.stop());
  expect(await restarted.get('/api/runs')).toMatchObject({ total: 1, items: [{ cycles: 1234 }] });
});
