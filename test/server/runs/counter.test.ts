import { expect, it, onTestFinished } from 'vitest';
import { startService, writeRigFile } from '../../support/service.ts';
import { BENCH } from './examples.ts';

/** A counter of five digits and 100 turns a step, started at 99,950 and read at 99,990. */
async function running() {
  const link = { driver: 'manual', cyclesScale: 100, counterDigits: 5 };
  const service = await startService({ args: ['--rig', writeRigFile({ ...BENCH, speedRpm: 4000, link })] });
  onTestFinished(() => service.stop());
  await service.connected('bench');
  const { id } = await service.prepare((await service.campaign()).id, { rigId: 'bench', targetStressMPa: 250 });
  const read = (body: object) => service.post(`/api/runs/${id}/counter`, body);
  await service.command(id, 'start', { counterReading: 99_950 });
  await read({ counterReading: 99_990 });
  const finish = (body: object) => service.command(id, 'finish', { outcome: 'fracture', motorIsOff: true, ...body });
  return { service, id, read, finish };
}

it('refuses a count that the running time cannot explain, by every way in, until that count is confirmed', async () => {
  const { service, id, read, finish } = await running();
  const mistyped = { counterReading: 9999 };
  expect(await service.post(`/api/runs/${id}/counter/preview`, mistyped)).toMatchObject({ cycles: 1_004_900 });
  await expect(read(mistyped)).rejects.toThrow('count-unexplained');
  await expect(finish({ ...mistyped, confirmedCycles: 4900 })).rejects.toThrow('count-unexplained');
  await service.post(`/api/runs/${id}/stop`);
  await expect(service.command(id, 'start', mistyped)).rejects.toThrow('count-unexplained');
  expect(await service.run(id)).toMatchObject({ state: 'paused', cycles: 4000 });
  expect((await finish({ ...mistyped, confirmedCycles: 1_004_900 })).cycles).toBe(1_004_900);
  expect((await service.timeline(id)).slice(-3)).toEqual(['counter-read', 'counter-confirmed', 'finished']);
});

it('ends a running test in one step that is taken whole or not at all, with no stop on record', async () => {
  const { service, id, read, finish } = await running();
  await read({ counterReading: 99_980, replacesLast: true });
  await expect(finish({})).rejects.toThrow('motor-on');
  await expect(finish({ counterReading: 99_999, outcome: 'runout' })).rejects.toThrow('not-a-runout');
  expect(await service.run(id)).toMatchObject({ state: 'running', cycles: 3000 });
  expect(await finish({ counterReading: 99_999 })).toMatchObject({ cycles: 4900, uncertaintyCycles: 0 });
  expect((await service.timeline(id)).slice(2)).toEqual([
    'running',
    'counter-read',
    'counter-read',
    'counter-replaced',
    'counter-read',
    'finished',
  ]);
  expect(await service.get('/api/rigs/bench')).toMatchObject({ phase: 'stopped', stopPending: false });
});

it('takes no reading for a reopened run until it is started from one', async () => {
  const { service, id, read, finish } = await running();
  await finish({ counterReading: 99_990 });
  await service.command(id, 'reopen', { reason: 'It was whole' });
  await expect(read({ counterReading: 99_995 })).rejects.toThrow('wrong-state');
  await service.command(id, 'start', { counterReading: 200 });
  expect((await read({ counterReading: 230 })).cycles).toBe(7000);
});
