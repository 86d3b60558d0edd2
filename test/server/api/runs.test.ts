import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startService, type TestService, until, writeRigFile } from '../../support/service.ts';

const simulatedRig = (id: string, rest = {}) =>
  writeRigFile({
    id,
    name: id,
    loading: 'cantilever',
    armMm: 100.5,
    speedRpm: 3000,
    link: { driver: 'simulator' },
    ...rest,
  });

describe('with fast time', () => {
  let service: TestService;
  let campaignId: string;
  beforeAll(async () => {
    const rigs = [
      simulatedRig('coarse', { platesKg: [5, 3, 2, 1] }),
      simulatedRig('spring', { loadedBy: 'force', maxForceN: 400 }),
    ];
    service = await startService({ args: ['--sim-speed', '100000', ...rigs.flatMap((file) => ['--rig', file])] });
    campaignId = (await service.campaign()).id;
  });
  afterAll(() => service.stop());

  const eightMm = { label: 'B', diameterMm: 8 };

  test('a run names its plates and the stress that they really give', async () => {
    // 8 kg x 9.80665 x 100.5 mm x 32 / (pi 8^3) = 156.86 MPa
    const run = await service.prepare(campaignId, { rigId: 'coarse', specimen: eightMm, targetStressMPa: 150 });
    expect(run).toMatchObject({
      state: 'prepared',
      platesKg: [5, 3],
      levelMPa: 150,
      stressMPa: expect.closeTo(156.86, 2),
    });
    const request = { campaignId, rigId: 'coarse', specimen: eightMm, targetStressMPa: 150 };
    const { exact } = await service.post('/api/runs/preview', request);
    expect(exact).toMatchObject({ platesKg: [5, 2], extraKg: 0.65, stressMPa: expect.closeTo(150, 1) });
  });

  test('a spring rig takes a force', async () => {
    const run = await service.prepare(campaignId, {
      rigId: 'spring',
      specimen: eightMm,
      targetStressMPa: undefined,
      forceN: 100,
    });
    expect(run.stressMPa).toBeCloseTo(199.9, 1);
  });

  test('a stress out of reach is refused with the range', async () => {
    const request = { campaignId, rigId: 'coarse', specimen: eightMm, targetStressMPa: 300 };
    const { status, body } = await service.send('POST', '/api/runs', request);
    expect([status, body.error.code]).toEqual([422, 'stress-out-of-range']);
    expect(body.error.message).toContain('19.7 to 215.6 MPa');
  });

  test('a high stress breaks the specimen, and a low one runs out at exactly the limit', async () => {
    const [broken, whole] = await Promise.all([
      service.runSpecimen(campaignId, { targetStressMPa: 750 }),
      service.runSpecimen(campaignId, { rigId: 'coarse', specimen: eightMm, targetStressMPa: 100 }),
    ]);
    expect(broken).toMatchObject({ outcome: 'fracture', confirmed: true, simulated: true, uncertaintyCycles: 0 });
    expect(whole).toMatchObject({ outcome: 'runout', cycles: 1e7, predictedCycles: null });
    await until(async () => (await service.get(`/api/runs/${broken.id}/telemetry`)).cycles.at(-1) === broken.cycles);
  });

  test('a correction keeps who, when, why and the old value', async () => {
    const run = await service.runSpecimen(campaignId);
    const corrected = await service.command(run.id, 'corrections', {
      cycles: 1234,
      reason: 'logbook',
      by: 'night shift',
    });
    expect(corrected).toMatchObject({ cycles: 1234, revision: run.revision + 1 });
    expect((await service.get(`/api/runs/${run.id}/history`)).corrections).toEqual([
      {
        field: 'cycles',
        oldValue: run.cycles,
        newValue: 1234,
        by: 'night shift',
        reason: 'logbook',
        atMs: expect.any(Number),
      },
    ]);
  });

  test('a retested run-out is linked to its first run and left out of the fit', async () => {
    const { id } = await service.campaign();
    const first = await service.runSpecimen(id, { targetStressMPa: 150 });
    await expect(service.prepare(id, { retestOf: first.id, targetStressMPa: 140 })).rejects.toThrow(
      /retest needs more/,
    );
    expect(await service.runSpecimen(id, { retestOf: first.id })).toMatchObject({
      retestOf: first.id,
      outcome: 'fracture',
    });
    expect(await service.get(`/api/campaigns/${id}/analysis`)).toMatchObject({ specimens: 1, runouts: 1 });
  });

  test('text comes back unchanged, and is found whatever its accents', async () => {
    const label = 'Aço ø6 <img onerror=x> =1+1 a b,c=d\\ "\'\n%';
    const { id } = await service.prepare(campaignId, { specimen: { label, diameterMm: 6.4 } });
    const { items, total } = await service.get('/api/runs?q=ACO%20%C3%B86');
    expect([total, items[0].id, items[0].specimen.label]).toEqual([1, id, label]);
  });

  test('a photograph is stored only if it is one', async () => {
    const { id } = await service.prepare(campaignId);
    const upload = (bytes) => service.send('POST', `/api/runs/${id}/photos`, bytes, { 'content-type': 'image/jpeg' });
    expect((await upload(Buffer.from('<svg onload="x"/>'))).status).toBe(400);
    const jpeg = Buffer.from('ffd8ffe000104a464946', 'hex');
    const answer = await fetch(`${service.url}/api/photos/${(await upload(jpeg)).body.id}`);
    expect([answer.headers.get('content-type'), Buffer.from(await answer.arrayBuffer())]).toEqual(['image/jpeg', jpeg]);
  });
});

describe('in real time', () => {
  async function runningSpecimen() {
    const service = await startService();
    onTestFinished(() => service.stop());
    await service.connected();
    const campaignId = (await service.campaign()).id;
    const { id, revision } = await service.prepare(campaignId, { targetStressMPa: 200 });
    const starts = await Promise.all([1, 2, 3].map(() => service.send('POST', `/api/runs/${id}/start`, { revision })));
    await service.runWhen(id, (run) => run.cycles > 0);
    return { service, campaignId, id, revision, statuses: starts.map(({ status }) => status).sort() };
  }

  test('three clicks make one start; Stop ends nothing and may be repeated; an old click starts nothing', async () => {
    const { service, id, revision, statuses } = await runningSpecimen();
    expect(statuses).toEqual([200, 409, 409]);
    const paused = await service.post(`/api/runs/${id}/stop`);
    expect(paused).toMatchObject({ state: 'paused', outcome: null });
    expect((await service.post(`/api/runs/${id}/stop`)).revision).toBe(paused.revision);
    expect((await service.send('POST', `/api/runs/${id}/start`, { revision })).status).toBe(409);
    expect((await service.command(id, 'start')).state).toBe('running');
    expect(await service.timeline(id)).toEqual([
      ...['prepared', 'start-requested', 'running'],
      ...['stop-requested', 'paused', 'start-requested', 'running'],
    ]);
  });

  test('a rig holds one specimen, and a Stop for another run leaves it running', async () => {
    const { service, campaignId, id } = await runningSpecimen();
    const next = await service.prepare(campaignId);
    await service.post(`/api/runs/${next.id}/stop`);
    expect((await service.run(id)).state).toBe('running');
    await expect(service.command(id, 'finish', { outcome: 'stopped' })).rejects.toThrow(/motor-on/);
    await service.post('/api/stop');
    await expect(service.command(next.id, 'start')).rejects.toThrow(/rig-busy/);
    await expect(service.send('DELETE', `/api/runs/${id}`)).resolves.toMatchObject({ status: 409 });
    expect(await service.command(id, 'finish', { outcome: 'stopped' })).toMatchObject({
      state: 'finished',
      confirmed: true,
    });
  });

  test('Ctrl-C says what happens to the run, and a restart starts no motor', async () => {
    const { service, id } = await runningSpecimen();
    const { cycles } = await service.run(id);
    await service.stop('SIGINT');
    expect(service.output()).toMatch(/A-01.*Simulator stops with the service/);
    const restarted = await startService({ dataFolder: service.dataFolder });
    onTestFinished(() => restarted.stop());
    const interrupted = await restarted.runWhen(id, (run) => run.state !== 'running');
    expect(interrupted.state).toBe('interrupted');
    expect(interrupted.cycles).toBeGreaterThanOrEqual(cycles);
    await restarted.command(id, 'start');
    await restarted.runWhen(id, (run) => run.cycles > interrupted.cycles);
  });
});
