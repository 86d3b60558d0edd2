import { beforeAll, expect, test } from 'vitest';
import { openStore } from '../../../server/store/store.ts';
import { scratchFolder } from '../../support/cli.ts';
import { exampleRun } from '../runs/examples.ts';

const START_MS = 1_800_000_000_123;
const SECONDS = 40_000;
const SPIKE_AT = 23_457;

let store: ReturnType<typeof openStore>;

beforeAll(() => {
  store = openStore(scratchFolder());
  store.campaigns.save({ id: 'campaign-1', name: 'Steel', material: { name: 'Steel' }, batch: '' });
  store.runs.insert(exampleRun());
  const samples = Array.from({ length: SECONDS }, (_, second) => ({
    timeMs: START_MS + second * 1000,
    cycles: second * 50,
    speedRpm: 3000,
    speedMinRpm: second === SPIKE_AT ? 12 : 2990,
    speedMaxRpm: 3010,
    // A load cell that is silent for the first second of every span must not blank that span.
    ...(second % 2 ? { loadN: 70, loadMinN: 69.5, loadMaxN: second === SPIKE_AT ? 99.25 : 70.5 } : {}),
  }));
  store.samples.add('run-1', samples);
  return () => store.db.close();
});

test.each([10, 600, 2000])('thinning to %i points loses no spike', (points) => {
  const chart = store.samples.chart('run-1', points, {});
  expect(chart.timeMs.length).toBeGreaterThan(points / 2);
  expect(chart.timeMs.length).toBeLessThanOrEqual(points + 1);
  expect(chart.speedMinRpm.filter((rpm) => rpm !== 2990)).toEqual([12]);
  expect(Math.max(...chart.loadMaxN)).toBe(99.25);
  expect(chart.cycles.at(-1)).toBe((SECONDS - 1) * 50);
});

test('a short window gives every second', () => {
  const spikeMs = START_MS + SPIKE_AT * 1000;
  expect(store.samples.chart('run-1', 600, { fromMs: spikeMs - 1000, toMs: spikeMs + 1000 })).toMatchObject({
    timeMs: [spikeMs - 1000, spikeMs, spikeMs + 1000],
    speedMinRpm: [2990, 12, 2990],
    loadMaxN: [null, 99.25, null],
  });
});
