import { startService } from '../support/service.ts';
import { csvOf, specimens } from './data.ts';
import { timeMs, usage } from './measure.ts';
import { LONG_RUN_SECONDS, longRun, startUp } from './stored.ts';

async function importAndExport(rows: number) {
  const service = await startService();
  const campaign = { name: 'Import', material: { name: 'Steel', ultimateMPa: 650 }, runoutCycles: 1e7 };
  const save = (count: number) =>
    service.post('/api/imports', { text: csvOf(specimens(count)), fileName: 'a.csv', campaign });
  // Starts the worker, whose cost would otherwise flatter the larger import.
  await save(10);
  let campaignId: string;
  const importMs = await timeMs(async () => ({ campaignId } = await save(rows)));
  const exportMs = await timeMs(() => service.get(`/api/campaigns/${campaignId}/export?format=csv`));
  const fitMs = await timeMs(() => service.get(`/api/campaigns/${campaignId}/analysis`));
  const importRssMB = usage(service.pid).peakRssMB;
  await service.stop();
  return { importMs, exportMs, fitMs, importRssMB };
}

const ratios = (usual, tenfold, keys: string[]) =>
  Object.fromEntries(keys.map((key) => [key, tenfold[key] / usual[key]]));

/** How many times larger each figure gets with ten times the work. `usual` has the figures at the usual size. */
export async function growth(usual) {
  const rows = await importAndExport(1000);
  return {
    ...ratios(usual, await startUp(100_000), ['startMs', 'searchMs', 'startRssMB']),
    ...ratios(usual, await longRun(10 * LONG_RUN_SECONDS), ['longRunChartMs', 'longRunDiskMB', 'longRunRssMB']),
    ...ratios(rows, await importAndExport(10_000), Object.keys(rows)),
  };
}
