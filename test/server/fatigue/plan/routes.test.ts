import { afterAll, beforeAll, expect, test } from 'vitest';
import { startService, type TestService, writeRigFile } from '../../../support/service.ts';

// Each kilogram is 9.80665 N × 0.2 m on a 6.4 mm specimen, which is 76.21 MPa.
const COARSE_RIG = {
  id: 'coarse',
  name: 'Coarse bench',
  loading: 'cantilever',
  armMm: 200,
  platesKg: [5, 2, 2, 1],
  speedRpm: 3000,
  link: { driver: 'manual' },
};

let service: TestService;
beforeAll(async () => {
  service = await startService({ args: ['--sim-speed', '100000', '--rig', writeRigFile(COARSE_RIG)] });
});
afterAll(() => service.stop());

const next = (campaign, query = '') => service.get(`/api/campaigns/${campaign.id}/next${query}`);
const codes = ({ notices }) => notices.map(({ code }) => code);

test('a plan is followed to its end on the simulator', async () => {
  const levels = [520, 580].map((stressMPa) => ({ stressMPa, repeats: 1 }));
  const campaign = await service.campaign({ plan: { kind: 'levels', levels } });
  for (const expected of [
    { label: 'A-01', levelMPa: 580 },
    { label: 'A-02', levelMPa: 520 },
  ]) {
    const proposal = await next(campaign, '?rigId=simulator&diameterMm=6.5');
    expect(proposal).toMatchObject({ ...expected, planComplete: false });
    const specimen = { label: proposal.label, diameterMm: proposal.diameterMm };
    const run = await service.runSpecimen(campaign.id, { specimen, targetStressMPa: proposal.levelMPa });
    expect(run.platesKg).toEqual(proposal.load.platesKg);
  }
  expect(await next(campaign)).toMatchObject({ planComplete: true, diameterMm: 6.5, load: expect.any(Object) });
});

test('a staircase gets its plates, its machine time and a warning of coarse plates', async () => {
  const campaign = await service.campaign({ plan: { kind: 'staircase', startMPa: 300, stepMPa: 15 } });
  const proposal = await next(campaign, '?rigId=coarse');
  expect(proposal.load).toMatchObject({ platesKg: [2, 2], stressMPa: expect.closeTo(304.8, 1) });
  expect(proposal.expectedSeconds).toBeCloseTo((1e7 / 3000) * 60, 6);
  expect(codes(proposal)).toEqual(['plates-too-coarse']);
});

test('a level out of reach has no load, and says why', async () => {
  const proposal = await next(await service.campaign(), '?rigId=coarse&diameterMm=20');
  expect(proposal).toMatchObject({ levelMPa: null, load: null, expectedSeconds: null });
  expect(codes(proposal)).toEqual(['level-out-of-reach']);
});

test('a suggested plan can be saved as it is', async () => {
  const basis = { material: { name: 'AISI 1045', ultimateMPa: 657 }, runoutCycles: 1e7 };
  const suggestion = await service.post('/api/plans/suggest', { ...basis, kind: 'levels', rigId: 'coarse' });
  expect(suggestion.expectedSeconds).toBeCloseTo(suggestion.expectedCycles / 50, 6);
  expect((await next(await service.campaign({ plan: suggestion.plan }), '?rigId=coarse')).levelMPa).toBe(457);
});
