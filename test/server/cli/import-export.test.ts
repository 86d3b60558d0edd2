import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { rotabend, scratchFolder } from '../../support/cli.ts';
import { startService, type TestService } from '../../support/service.ts';
import { fixture } from '../datasets/support.ts';

const FILE = fixture('portuguese.csv');
const MATERIAL = ['--material', 'AISI 1045', '--ultimate-mpa', '657'];

test('import shows the reading, and saves nothing unasked', async () => {
  const data = join(scratchFolder(), 'data');
  const { status, stdout, stderr } = await rotabend(['import', FILE, ...MATERIAL, '--data', data]);
  expect(stdout).toMatch(/4 +CP-01 +480.5 +35,243 +fracture/);
  expect(stdout).toContain('35.243 were read as 35243. (--decimal)');
  expect(stdout).toContain('predictions assume a polished one. (--finish)');
  expect([status, stderr]).toEqual([1, expect.stringContaining('--yes')]);
  const dryRun = await rotabend(['import', FILE, '--dry-run', '--json', '--data', data]);
  expect([dryRun.status, JSON.parse(dryRun.stdout).saved, existsSync(data)]).toEqual([0, null, false]);
});

describe('while the service runs', () => {
  let service: TestService;
  const inFolder = (...args: string[]) => rotabend([...args, '--data', service.dataFolder]);
  beforeAll(async () => {
    service = await startService();
    await inFolder('import', FILE, ...MATERIAL, '--name', 'Aço', '--finish', 'ground', '--yes');
  });
  afterAll(() => service.stop());

  test('an import appears there, and is not repeated by accident', async () => {
    const again = await inFolder('import', FILE, '--campaign', 'aço', '--yes');
    expect(again).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('already imported'),
      stderr: expect.stringContaining('--again'),
    });
    expect((await service.get('/api/campaigns')).items).toMatchObject([
      { name: 'Aço', runs: 40, runoutCycles: 1e7, finish: 'ground' },
    ]);
  });

  test.each(['csv', 'xlsx', 'json', 'pylife'])(
    'fit reads the %s export to the figures of the original',
    async (format) => {
      const folder = scratchFolder();
      await inFolder('export', 'Aço', '--format', format, '--output', folder);
      const { stdout } = await rotabend([
        'fit',
        join(folder, readdirSync(folder)[0]),
        '--model',
        'least-squares',
        '--json',
      ]);
      expect(JSON.parse(stdout)).toMatchObject({
        specimens: 40,
        runouts: 13,
        parameters: { slope: expect.closeTo(-8.3777775, 6) },
      });
    },
  );

  test('export lists campaigns, and writes to standard output', async () => {
    expect((await inFolder('export')).stdout).toMatch(/Aço +40 runs/);
    expect((await inFolder('export', 'Aço', '--dialect', 'semicolon')).stdout).toContain(
      '\n1;CP-01;480,5;480,5;35243;fracture;true;false;',
    );
    expect((await inFolder('export', 'Aço', '--run', 'CP-01')).stdout).toMatch(/^time,elapsed_s,cycles,/);
    expect(await inFolder('export', 'Brass')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no campaign "Brass"'),
    });
  });
});
