import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, rotabend, scratchFolder } from '../../support/cli.ts';
import { hasReference, referencePath } from '../../support/reference.ts';
import { fixture } from '../datasets/support.ts';

const STEEL = fixture('steel.csv');
const LINE = ['--model', 'least-squares'];

async function fitted(...args: string[]) {
  const { status, stdout, stderr } = await rotabend(['fit', ...args, '--json']);
  expect([status, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

function fileOf(text: string) {
  const path = join(scratchFolder(), 'results.csv');
  writeFileSync(path, text);
  return path;
}

describe('rotabend fit', () => {
  test("gives R's figures from a file in ksi and kilocycles, with its assumptions among the warnings", async () => {
    const answer = await fitted(fixture('ksi-kilocycles.csv'), ...LINE, '--at', '345', '--at', '400');
    expect(answer).toMatchObject({
      specimens: 40,
      runouts: 13,
      model: 'least-squares',
      identifiable: true,
      logLikelihood: null,
    });
    expect(answer.parameters.slope).toBeCloseTo(-8.3777775, 5);
    expect(answer.at.map(({ stress }) => stress)).toEqual([345, 400]);
    expect(answer.at[0].medianCycles / 503_040.96).toBeCloseTo(1, 5);
    expect(answer.at[0].designCycles / 203_940.13).toBeCloseTo(1, 4);
    expect(answer.warnings).toContain('Stresses were converted from ksi to MPa. (--stress-unit)');
  });

  test('prints a summary for people, at the levels asked for', async () => {
    const { stdout } = await rotabend([
      'fit',
      STEEL,
      ...LINE,
      '--at',
      '345',
      '--at-cycles',
      '503041',
      '--reliability',
      '95',
      '--confidence',
      '0.75',
    ]);
    expect(stdout).toContain('40 specimens: 27 failures, 13 run-outs');
    expect(stdout).toContain('design (R95C75)');
    expect(stdout).toMatch(/^ {2}345 MPa +503,000 /m);
    expect(stdout).toMatch(/^ {2}503,041 cycles +345 MPa /m);
    expect(stdout).toContain('MPa was assumed. (--stress-unit)');
  });

  test('leaves out what an export marks, and what is asked for with a reason', async () => {
    const path = fileOf(
      `specimen,stress_mpa,cycles,outcome,confirmed,simulated,excluded_reason,retest_of
      a,400,5000,fracture,true,true,,\nb,400,6000,invalid,true,true,,\nc,400,7000,fracture,false,true,,
      d,400,8000,fracture,true,true,pore,\ne,400,9000,fracture,true,true,,a\nf,400,9500,fracture,true,true,,`,
    );
    const answer = await fitted(path, '--leave-out', '7: bent');
    expect(answer).toMatchObject({ specimens: 1, identifiable: false, simulated: true, rows: [2] });
    expect(answer.leftOut.map(({ cause }) => cause)).toEqual([
      'invalid',
      'unconfirmed',
      'excluded',
      'retest',
      'excluded',
    ]);
    expect(answer.warnings).toContain('Left out of the fit as excluded (bent): row 7.');
    expect((await fitted(path, '--include-retests')).rows).toEqual([2, 6, 7]);
  });

  test('names every bad row at once, with flags that settle them', async () => {
    const path = fileOf(
      'S,N,Result\n400,5000,broke\n360,ca. 9000,broke\n330,8000,power cut\n350,,\n340,7000,bent\n330,9000,power cut',
    );
    const { stderr } = await rotabend(['fit', path]);
    expect(stderr.match(/Row \d/g)).toEqual(['Row 3', 'Row 4', 'Row 6', 'Row 5']);
    expect(stderr.match(/--invalid-word.*/g)).toEqual(['--invalid-word "power cut"', '--invalid-word bent']);
    const flags = ['--skip-row', '3', '--skip-row', '5', '--stopped-word', 'power cut', '--invalid-word', 'bent'];
    expect(await fitted(path, ...flags)).toMatchObject({ rows: [2, 4, 7], stopped: 2 });
  });

  test('compares two series of one file', async () => {
    const rows = readFileSync(STEEL, 'utf8').split('\n').slice(1, 16);
    const tripled = rows.map((row) => row.replace(/,(\d+),/, (_, cycles) => `,${cycles * 3},`));
    const path = fileOf(
      ['batch,stress,cycles,outcome', ...rows.map((row) => `A,${row}`), ...tripled.map((row) => `B,${row}`)].join('\n'),
    );
    const { comparison } = await fitted(path, ...LINE, '--series', 'A', '--compare-series', 'B');
    expect([comparison.different, comparison.second.specimens]).toEqual([true, 15]);
    expect(comparison.lifeRatio.ratio).toBeCloseTo(3, 2);
    expect((await fitted(path, ...LINE, '--compare', path)).comparison.different).toBe(false);
  });

  test("the first file's header row is not looked for in the second", async () => {
    const titled = fileOf(`Spring term\nBench 2\n${readFileSync(STEEL, 'utf8')}`);
    const { comparison } = await fitted(titled, ...LINE, '--header-row', '3', '--compare', STEEL);
    expect([comparison.different, comparison.second.specimens]).toEqual([false, 40]);
  });

  test('reads standard input, and answers a table with no rows', () => {
    const { status, stdout } = spawnSync(process.execPath, [CLI, 'fit', '-', '--json'], {
      input: 'stress,cycles,outcome\n',
    });
    expect([status, JSON.parse(String(stdout))]).toMatchObject([0, { specimens: 0, identifiable: false }]);
  });

  test.each([
    [[fixture('refuse-bad-cell.csv')], /Row 3, column "cycles".*"see notebook".*--skip-row 3/],
    [[fixture('refuse-flag-unclear.csv')], /column "flag".*--flag-means fracture.*--flag-means runout/s],
    [[fixture('absent.csv')], /no such file/],
    [[STEEL, '--at', '-5'], /above zero/],
    [[STEEL, '--leave-out', '7'], /the row and the reason/],
    [[STEEL, '--leave-out', '99: none'], /row 99/],
  ])('refuses on standard error alone (%#)', async (args, cause) => {
    expect(await rotabend(['fit', ...args, '--json'])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });
});

describe.runIf(hasReference)('rotabend fit on published data', () => {
  test('points at the row of a mistyped life', async () => {
    const { warnings } = await fitted(referencePath('public-as-saved', 'equinor-datafile.txt'));
    expect(warnings).toContainEqual(expect.stringMatching(/row 57 \(95,?400 cycles/));
  });
});
