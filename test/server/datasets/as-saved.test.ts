import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../support/reference.ts';
import { fixture, obstacle, plainResults, read } from './support.ts';

const readFixture = (name: string) => readFileSync(fixture(name));

describe('one campaign, as different labs save it', () => {
  test.each([
    ['steel.csv', ['stress-unit-assumed']],
    ['flag-one-is-failure.csv', ['stress-unit-assumed', 'flag-from-lives']],
    ['flag-one-is-runout.csv', ['stress-unit-assumed', 'flag-from-lives']],
    ['german-crosses.csv', []],
    ['ksi-kilocycles.csv', ['stress-converted', 'lives-scaled']],
    ['portuguese.csv', ['code-page-assumed', 'text-rows-skipped', 'number-read-as']],
  ])('%s gives the same 40 specimens, and says what it assumed', async (name, codes) => {
    const reading = await read(readFixture(name));
    expect(reading.results).toEqual(plainResults(fixture('steel.csv')));
    expect(reading.codes).toEqual(codes);
  });

  test('rows keep the numbers and labels that the file gives them', async () => {
    const { rows, columns } = await read(readFixture('portuguese.csv'));
    expect(rows[0]).toMatchObject({ row: 4, label: 'CP-01' });
    expect(columns).toEqual({
      stress: 'Tensão (MPa)',
      cycles: 'Nº de ciclos',
      outcome: ['Resultado'],
      label: 'Provete',
    });
  });

  test('a bad cell is refused by row and cell, and skipping the row is on record', async () => {
    const file = readFixture('refuse-bad-cell.csv');
    expect((await obstacle(file)).message).toContain('Row 3, column "cycles" (cell B3): "see notebook"');
    const { rows, codes } = await read(file, { skipRows: [3] });
    expect(rows.map(({ row }) => row)).toEqual([2, 4, 5]);
    expect(codes).toContain('rows-skipped');
  });

  test('a flag that the data do not settle is asked about, and each answer reads', async () => {
    const file = readFixture('refuse-flag-unclear.csv');
    const { code, message, answers } = await obstacle(file);
    expect([code, message]).toEqual(['which-flag', expect.stringContaining('"flag"')]);
    const firstOutcomes = answers.map(async ({ options }) => (await read(file, options)).rows[0].outcome);
    expect(await Promise.all(firstOutcomes)).toEqual(['fracture', 'runout']);
  });
});

describe.runIf(hasReference)('files from other people', () => {
  const published = (name: string) => plainResults(referencePath('published', `${name}.csv`));
  const readPublic = (name: string, options = {}) =>
    read(readFileSync(referencePath('public-as-saved', name)), options);

  test('strains, stress ratios and staircases without lives come through as written', async () => {
    const paths = ['published', 'made'].flatMap((folder) =>
      readdirSync(referencePath(folder))
        .filter((name) => name.endsWith('.csv'))
        .map((name) => referencePath(folder, name)),
    );
    expect(paths.length).toBeGreaterThan(10);
    for (const path of paths) expect((await read(readFileSync(path))).results, path).toEqual(plainResults(path));
  });

  test.each([
    ['pylife-fractures.csv', 'pylife_demo', []],
    ['pylife-plain.csv', 'pylife_demo', ['runouts-assumed']],
    ['LaminatePanel.csv', 'laminate_panel', ['lives-scaled']],
  ])('%s', async (name, same, codes) => {
    const reading = await readPublic(name);
    expect(reading.results).toEqual(published(same));
    expect(reading.codes).toEqual(codes);
  });

  test('a header in a comment calls the stress a range, which an option undoes', async () => {
    const { results, codes } = await readPublic('equinor-datafile.txt');
    expect([results.length, results.filter(([, , outcome]) => outcome === 'runout').length]).toEqual([125, 10]);
    expect(results[0]).toEqual([190, 34200, 'fracture']);
    expect(codes).toContain('range-halved');
    expect((await readPublic('equinor-datafile.txt', { stressIs: 'amplitude' })).results[0][0]).toBe(380);
  });

  test('no header, spaces and exponents', async () => {
    const { results, codes } = await readPublic('wafo-sn.dat');
    expect(results.filter(([, , outcome]) => outcome === 'fracture')).toHaveLength(40);
    expect(results[0]).toEqual([10, 1207532, 'fracture']);
    expect(codes).toEqual(expect.arrayContaining(['no-header', 'fractures-assumed']));
  });
});
