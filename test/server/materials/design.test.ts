import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { rotabend, scratchFolder } from '../../support/cli.ts';
import { startService, type TestService } from '../../support/service.ts';
import workedCases from '../fatigue/parts/fixtures/design-cases.json';
import { importSteel } from './steel-campaign.ts';

let service: TestService;
beforeAll(async () => {
  service = await startService();
});
afterAll(() => service.stop());

function predictFile(content: object | string | Buffer, ...flags: string[]) {
  const path = join(scratchFolder(), 'case.json');
  writeFileSync(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return rotabend(['predict', path, '--data', service.dataFolder, ...flags]);
}

const shaft = { kind: 'shaft', finish: 'polished', section: { diameterMm: 7.62 }, bendingNm: { amplitude: 5 } };

describe('design cases', () => {
  test.each(['life', 'shaft', 'gear', 'bearing'])('a %s gives one answer by command line and API', async (kind) => {
    const worked = workedCases.find((each) => each.case.kind === kind);
    const answer = await service.post('/api/predict', worked.case);
    expect(JSON.parse((await predictFile(worked.case, '--json')).stdout)).toEqual(answer);
    for (const [key, value] of Object.entries(worked.expected)) expect(answer[key] / value).toBeCloseTo(1, 4);
  });

  test('the working is printed as a table, also from a file that PowerShell saved', async () => {
    const { stdout } = await predictFile(Buffer.from(`\ufeff${JSON.stringify(workedCases[0].case)}`, 'utf16le'));
    expect(stdout).toMatch(/^Temperature factor kd +0\.71 +1 - 0\.0058 \(T - 450\) +T = 500$/m);
    expect(stdout).toMatch(/^Life +298,400 cycles$/m);
  });

  test('a stress above the tensile strength is said in words', async () => {
    const { stdout, status } = await predictFile({ ...workedCases[0].case, amplitudeMPa: 700 });
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Note: .*above the tensile strength of 600 MPa/m);
    const json = await predictFile({ ...workedCases[0].case, amplitudeMPa: 700 }, '--json');
    expect(JSON.parse(json.stdout).warnings).toContainEqual(expect.stringMatching(/above the tensile strength/));
  });

  test('the API solves for an unknown', async () => {
    const worked = workedCases.find((each) => each.case.solveFor === 'ultimateMPa');
    expect((await service.post('/api/predict', worked.case)).ultimateMPa).toBeCloseTo(worked.expected.ultimateMPa, 2);
  });

  test.each([
    ['{"kind": "life",', /not valid JSON/],
    ['[]', /must hold one case/],
    [{ ...shaft, material: { ultimateMpa: 600 } }, /material\.ultimateMpa: not a key/],
  ])('%j is refused', async (content, message) => {
    expect(await predictFile(content, '--json')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('the API names the key that it refuses', async () => {
    const { status, body } = await service.send('POST', '/api/predict', shaft);
    expect([status, body.error.values.field]).toEqual([400, 'material.ultimateMPa']);
  });
});

describe('the material library', () => {
  test('is extended, changed, read by the command line and emptied again', async () => {
    const { id } = await service.post('/api/materials', { name: 'Spring steel', ultimateMPa: 900 });
    await service.send('PUT', `/api/materials/${id}`, { name: 'Spring steel', ultimateMPa: 1000 });
    const { stdout } = await predictFile(shaft, '--material', 'spring steel', '--json');
    expect(JSON.parse(stdout).enduranceLimitMPa).toBeCloseTo(504, 6);

    await service.send('DELETE', `/api/materials/${id}`);
    expect((await service.get('/api/materials')).every(({ shipped }) => shipped)).toBe(true);
    expect((await predictFile(shaft, '--material', 'spring steel')).stderr).toMatch(/has no "spring steel".*"Ck45"/);
  });

  test.each([
    ['material-exists', 'POST', '', { name: 'ck45', ultimateMPa: 600 }],
    ['material-shipped', 'PUT', '/ck45', { name: 'Ck45', ultimateMPa: 600 }],
    ['not-found', 'DELETE', '/nothing', undefined],
    ['invalid-input', 'POST', '', { name: ' ', ultimateMPa: 600 }],
  ])('refuses with %s', async (code, method, path, body) => {
    expect((await service.send(method, `/api/materials${path}`, body)).body.error.code).toBe(code);
  });
});

describe("a campaign's measured strength", () => {
  test('goes into a shaft check, which says where it came from', async () => {
    const id = await importSteel(service);
    const { measured } = await service.get(`/api/campaigns/${id}/fatigue-strength`);
    expect(Math.abs(measured.stressMPa / 324 - 1)).toBeLessThan(0.03);
    expect(measured.stressMPa).toBe((await service.get(`/api/campaigns/${id}/analysis`)).versus.strength.measuredMPa);
    const result = JSON.parse((await predictFile(shaft, '--campaign', id, '--json')).stdout);
    expect(result).toMatchObject({
      enduranceSource: 'measured',
      enduranceLimitMPa: measured.stressMPa,
      ultimateMPa: 657,
    });
    expect(result.notices[0].message).toContain('Batch 7, SIMULATED');
  });

  test('is refused for a notched campaign and for one with no long lives', async () => {
    const refusal = async (id) => (await service.send('GET', `/api/campaigns/${id}/fatigue-strength`)).body.error.code;
    expect(await refusal(await importSteel(service, { prediction: { notch: { kf: 2 } } }))).toBe('campaign-notched');
    expect(await refusal((await service.campaign()).id)).toBe('no-fatigue-strength');
  });
});
