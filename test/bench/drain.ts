import { startService, until } from '../support/service.ts';
import { addSamples, storeWithRuns } from './data.ts';
import { timeMs } from './measure.ts';

const POINTS = 1_000_000;
const BATCH = 5000;

async function pointsPerSecond(influxd, database: string, write: () => Promise<unknown>) {
  const elapsedMs = await timeMs(write);
  const [{ count }] = await influxd.query(database, 'SELECT count(cycles) FROM sample');
  if (count < POINTS) throw new Error(`Only ${count} points reached ${database}`);
  return (POINTS * 1000) / elapsedMs;
}

/** The same tags, fields and times as the service's, one batch after another. */
async function writeBare({ client }, { time: startMs, campaign, run, ...fields }) {
  for (let from = 0; from < POINTS; from += BATCH) {
    const points = Array.from({ length: BATCH }, (_, index) => ({
      measurement: 'sample',
      tags: { campaign, run },
      fields: { ...fields, cycles: (from + index) * 57, speed_rpm: 3415 + (index % 11) },
      timestamp: startMs + (from + index) * 1000,
    }));
    await client.writePoints(points, { database: 'bare', precision: 'ms' });
  }
}

export async function drain(influxd) {
  const { dataFolder, runId } = await storeWithRuns(1);
  addSamples(dataFolder, runId, POINTS);
  const service = await startService({ dataFolder, args: ['--influx', `${influxd.url}/drained`] });
  const drainPointsPerSecond = await pointsPerSecond(influxd, 'drained', () =>
    until(async () => (await service.get('/api/health')).influx.pending === 0, 'the backlog to drain', 600_000),
  );
  await service.stop();
  const [example] = await influxd.query('drained', 'SELECT * FROM sample ORDER BY time DESC LIMIT 1');
  await influxd.client.createDatabase('bare');
  const barePointsPerSecond = await pointsPerSecond(influxd, 'bare', () => writeBare(influxd, example));
  return { drainRatio: drainPointsPerSecond / barePointsPerSecond, drainPointsPerSecond, barePointsPerSecond };
}
