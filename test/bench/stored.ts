import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { storePath } from '../../dist/server/store/data-folder.js';
import { openStoreToRead } from '../../dist/server/store/store.js';
import { startService } from '../support/service.ts';
import { addSamples, SPIKE_RPM, storeWithRuns } from './data.ts';
import { median, medianMs, timeMs, usage } from './measure.ts';

/** 10^8 cycles at 3,420 rpm. */
export const LONG_RUN_SECONDS = Math.ceil(1e8 / 57);

/** The chart and disk space of one run of so many seconds. */
export async function longRun(seconds = LONG_RUN_SECONDS) {
  const { dataFolder, runId } = await storeWithRuns(1);
  addSamples(dataFolder, runId, seconds);
  const longRunDiskMB = statSync(storePath(dataFolder)).size / 1e6;
  const service = await startService({ dataFolder });
  await service.get('/api/health');
  const chartMs = (query: string) =>
    timeMs(async () => {
      const chart = await service.get(`/api/runs/${runId}/telemetry?points=2000${query}`);
      if (!chart.speedMinRpm.includes(SPIKE_RPM)) throw new Error('The chart lost its spike');
    });
  // The slowest of the first, cold request and of windows halving from the whole run down to a minute.
  const times = [await chartMs('')];
  const store = openStoreToRead(dataFolder);
  const spikeMs = store.db.get('SELECT time_ms FROM samples WHERE speed_min_rpm = ?', SPIKE_RPM).time_ms;
  for (let halfMs = seconds * 250; halfMs > 30_000; halfMs /= 2) {
    times.push(await chartMs(`&fromMs=${spikeMs - halfMs}&toMs=${spikeMs + halfMs}`));
  }
  const scanEverySampleMs = await timeMs(() =>
    store.db.all('SELECT min(speed_min_rpm), max(speed_max_rpm) FROM samples GROUP BY time_ms / 1000000'),
  );
  const { peakRssMB } = usage(service.pid);
  store.db.close();
  await service.stop();
  return {
    longRunChartMs: times[0],
    slowestZoomMs: Math.max(...times),
    scanEverySampleMs,
    longRunDiskMB,
    longRunRssMB: peakRssMB,
  };
}

/** From the spawn to the first answer, and then a search, with so many runs stored. */
export async function startUp(runCount = 10_000) {
  const { dataFolder } = await storeWithRuns(runCount);
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    const startedMs = performance.now();
    const service = await startService({ dataFolder });
    await service.get('/api/health');
    const startMs = performance.now() - startedMs;
    const searchMs = await timeMs(() => service.get('/api/runs?q=b-99'));
    rounds.push({ startMs, searchMs, startRssMB: usage(service.pid).peakRssMB });
    await service.stop();
  }
  const middle = (key: string) => median(rounds.map((round) => round[key]));
  return {
    startMs: middle('startMs'),
    bareNodeStartMs: await medianMs(5, () => spawnSync(process.execPath, ['-e', ''])),
    searchMs: middle('searchMs'),
    startRssMB: middle('startRssMB'),
  };
}
