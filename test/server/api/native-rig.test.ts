import { describe, expect, onTestFinished, test } from 'vitest';
import { startService, until, writeRigFile } from '../../support/service.ts';
import { startSimRig } from '../../support/sim-rig.ts';
import { hasTools } from '../../support/tools.ts';

async function serve(rigFile: string, dataFolder?: string) {
  const service = await startService({ dataFolder, args: ['--rig', rigFile] });
  onTestFinished(() => service.stop());
  return service;
}

async function bench(link = {}) {
  const rig = await startSimRig();
  onTestFinished(() => rig.close());
  const rigFile = writeRigFile(rig.rigFile('bench', link));
  const service = await serve(rigFile);
  await service.connected('bench');
  const campaignId = (await service.campaign()).id;
  const prepare = () => service.prepare(campaignId, { rigId: 'bench', targetStressMPa: undefined, platesKg: [5] });
  const run = await prepare();
  const turning = async () => {
    await service.command(run.id, 'start');
    return service.runWhen(run.id, ({ cycles }) => cycles > 0);
  };
  const status = () => service.get('/api/rigs/bench');
  return { rig, rigFile, service, prepare, turning, status, id: run.id };
}

describe.runIf(hasTools('socat'))('a native rig on a pty', () => {
  test('a start only arms it, and the button runs it', async () => {
    const { rig, service, id } = await bench({ startButton: true });
    expect((await service.command(id, 'start')).state).toBe('armed');
    expect(rig.truth().motorOn).toBe(false);
    rig.pressStartButton();
    await service.runWhen(id, ({ state }) => state === 'running');
    expect(rig.truth().motorStarts).toBe(1);
  });

  test('a load cell that disagrees with the plates blocks the start, with both figures', async () => {
    const { rig, service, status, id } = await bench();
    const calibration = { tareRaw: 8000, spanRaw: 8000 + 2000 * 9.80665, spanKg: 1 };
    await service.post('/api/rigs/bench/calibrations/load-cell', calibration);
    const hang = (hungN: number) => {
      rig.board.machine.hungN = hungN;
      return until(async () => Math.round((await status()).live.loadN) === hungN);
    };
    await hang(34);
    // 5 kg and the 0.5 kg hanger weigh 53.9 N.
    await expect(service.command(id, 'start')).rejects.toThrow(/reads 34 N, but this run needs 53.9 N/);
    expect(rig.truth().motorStarts).toBe(0);
    await hang(55);
    expect((await service.command(id, 'start')).setup.calibration.loadCell.rawPerN).toBeCloseTo(2000);
    await hang(45);
    await expect.poll(() => service.timeline(id)).toContain('load-mismatch');
  });

  test('a run prepared before a calibration must be prepared again', async () => {
    const { service, prepare, id } = await bench();
    const before = await service.run(id);
    await service.post('/api/rigs/bench/calibrations/moment', { forceN: 100, momentNm: 10.5 });
    await expect(service.command(id, 'start')).rejects.toThrow(/rig-changed/);
    expect((await prepare()).stressMPa / before.stressMPa).toBeCloseTo(1.05, 6);
    expect((await service.run(id)).stressMPa).toBe(before.stressMPa);
  });

  test('a Stop that cannot be delivered says so, and arrives after a restart of the service', async () => {
    const { rig, rigFile, service, turning, id } = await bench();
    await turning();
    await rig.unplug();
    expect((await service.runWhen(id, ({ inContact }) => !inContact)).state).toBe('running');
    await expect(service.post(`/api/runs/${id}/stop`)).rejects.toThrow(/503.*emergency stop/);
    await service.stop('SIGKILL');
    await rig.plugIn();
    const restarted = await serve(rigFile, service.dataFolder);
    await restarted.runWhen(id, ({ state }) => state === 'paused');
    expect(rig.truth()).toMatchObject({ motorOn: false, motorStarts: 1 });
  });

  test('a start that the board obeyed and never answered is not taken for a motor at rest', async () => {
    const { rig, service, id } = await bench();
    const { controller } = rig.board;
    const obey = controller.start.bind(controller);
    controller.start = (fields) => {
      rig.frozen = true;
      return obey(fields);
    };
    await expect(service.command(id, 'start')).rejects.toThrow(/no-answer/);
    await expect(service.post(`/api/runs/${id}/stop`)).rejects.toThrow(/stop-undelivered/);
    await expect(service.command(id, 'finish', { outcome: 'stopped' })).rejects.toThrow(/motor-on/);
    expect(rig.truth().motorOn).toBe(true);
    rig.frozen = false;
    await service.runWhen(id, ({ state, cycles }) => state === 'paused' && cycles > 0);
    expect(rig.truth()).toMatchObject({ motorOn: false, motorStarts: 1 });
  });

  test('a false fracture reopens the run, which counts on from where it was', async () => {
    const { rig, service, turning, status, id } = await bench();
    await turning();
    rig.board.machine.weightsLifted = true;
    const broken = await service.runWhen(id, ({ outcome }) => outcome === 'fracture');
    await until(async () => (await status()).live.speedRpm === 0);
    rig.board.machine.weightsLifted = false;
    expect(await service.command(id, 'reopen', { reason: 'weights lifted' })).toMatchObject({
      state: 'paused',
      outcome: null,
      cycles: broken.cycles,
    });
    await service.command(id, 'start');
    const resumed = await service.runWhen(id, ({ cycles }) => cycles > broken.cycles);
    expect(resumed.state).toBe('running');
    expect((await service.get(`/api/runs/${id}/history`)).corrections).toContainEqual(
      expect.objectContaining({ field: 'outcome', oldValue: 'fracture', newValue: null }),
    );
  });

  test("another store's test blocks a start while it runs, and its count is kept when it is replaced", async () => {
    const { rig, rigFile, service, turning } = await bench();
    await turning();
    await service.stop();
    expect(service.output()).toContain('KEEPS RUNNING');
    const stranger = await serve(rigFile);
    await until(async () => (await stranger.get('/api/rigs/bench')).foreignTest);
    const { id } = await stranger.prepare((await stranger.campaign()).id, { rigId: 'bench' });
    await expect(stranger.command(id, 'start')).rejects.toThrow(/foreign-test/);
    expect(rig.truth().motorOn).toBe(true);
    await stranger.post('/api/rigs/bench/stop');
    expect(rig.truth().motorOn).toBe(false);
    await until(async () => (await stranger.get('/api/rigs/bench')).live.speedRpm === 0);
    const { cycles } = rig.truth();
    await stranger.command(id, 'start');
    expect((await stranger.get(`/api/runs/${id}/history`)).events).toContainEqual(
      expect.objectContaining({ code: 'foreign-test-found', values: { cycles, phase: 'stopped' } }),
    );
  });
});
