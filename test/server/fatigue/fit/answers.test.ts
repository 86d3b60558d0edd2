import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fitterOf } from '../../../../server/fatigue/fit/fitter.ts';
import { analyse, fitModel } from '../../../../server/fatigue/fit/index.ts';
import { lifeOf } from '../../../../server/fatigue/fit/random-limit/curve.ts';
import { toV, toW } from '../../../../server/fatigue/fit/random-limit/likelihood.ts';
import { explorerOf } from '../../../../server/fatigue/fit/random-limit/region.ts';
import { hasReference, referencePath } from '../../../support/reference.ts';
import {
  broke,
  expectNear,
  fixture,
  independent,
  independentCampaign,
  ranOut,
  readCampaign,
  readJson,
} from './campaigns.ts';

/** Checks one model against its known answer, with every stress multiplied by `scale`. */
function expectAnswer(specimens, model, answer, scale = 1) {
  const scaled = specimens.map((specimen) => ({ ...specimen, stress: specimen.stress * scale }));
  const found = fitModel(scaled, model);
  expect(found.identifiable, model).toBe(answer.identifiable ?? true);
  if (!found.identifiable) return expect(found.parameters).toBeNull();
  const values = { ...found.parameters };
  if ('intercept' in values) values.intercept += values.slope * Math.log10(scale);
  if ('beta0' in values) values.beta0 += values.beta1 * Math.log(scale);
  if ('muGamma' in values) values.muGamma -= Math.log(scale);
  for (const name of ['fatigueStrength', 'mean', 'sd']) if (name in values) values[name] /= scale;
  expect(Object.keys(values)).toEqual(Object.keys(answer.parameters));
  for (const [name, value] of Object.entries<number>(answer.parameters)) {
    expectNear(values[name], value, model === 'random-limit' ? 0.01 : 1e-4, `${model} ${name}`);
  }
  if (answer.logLikelihood) expect(found.logLikelihood).toBeCloseTo(answer.logLikelihood, 4);
  for (const { stress, medianCycles, designCycles } of answer.at ?? []) {
    const [life] = analyse(scaled, { model, at: [stress * scale] }).at;
    expectNear(life.medianCycles, medianCycles, 1e-4);
    expectNear(life.designCycles, designCycles, 1e-4);
  }
}

function expectAnswers(specimens, models) {
  for (const scale of [1, 1e-5, 1e6]) {
    for (const [model, answer] of Object.entries(models)) expectAnswer(specimens, model, answer, scale);
  }
}

function expectFolder(path: (file: string) => string, picks: Record<string, string>) {
  it.each(Object.entries(picks))('%s matches at any scale, and auto picks %s', (file, picked) => {
    const { specimens, runouts, models } = readJson(path('answers.json'))[file];
    const campaign = readCampaign(path(file));
    expectAnswers(campaign, models);
    expect(analyse(campaign)).toMatchObject({ specimens, runouts, model: picked, identifiable: true, outliers: [] });
  });
}

describe('simulated campaigns', () => {
  expectFolder((file) => fixture('made', file), {
    'aluminium.csv': 'basquin',
    'steel.csv': 'random-limit',
    'staircase.csv': 'staircase',
  });
});

describe.runIf(hasReference)('published measurements', () => {
  expectFolder((file) => referencePath('published', file), {
    'astm_e739_ex1.csv': 'basquin',
    'concrete.csv': 'random-limit',
    'laminate_panel.csv': 'random-limit',
    'nelson_superalloy.csv': 'basquin',
    'pylife_demo.csv': 'random-limit',
    'pylife_test.csv': 'random-limit',
    'rb_316l_asbuilt.csv': 'basquin',
    'staircase_gorla_951.csv': 'staircase',
    'staircase_s34mnv.csv': 'staircase',
  });

  it('flags the mistyped life in the laminate data, and nothing else', () => {
    const specimens = readFileSync(referencePath('public-as-saved', 'equinor-datafile.txt'), 'utf8')
      .split('\n')
      .filter((line) => /^\d/.test(line))
      .map((line) => line.split('\t').map(Number))
      .map(([range, runout, cycles]) => (runout ? ranOut : broke)(range / 2, cycles));
    expect(analyse(specimens).outliers.map((index) => specimens[index].cycles)).toEqual([95_400]);
  });
});

describe('against SciPy and R', () => {
  const names = Object.keys(independent.campaigns);

  it.each(names)('%s: every model', (name) => {
    expectAnswers(independentCampaign(name), independent.campaigns[name].models);
  });

  it('gives the least-squares intervals and lack-of-fit F', () => {
    const { slopeInterval, sigmaInterval, lackOfFit } =
      independent.campaigns['line in pascals'].models['least-squares'];
    const found = analyse(independentCampaign('line in pascals'), { model: 'least-squares' });
    expectNear(found.intervals.slope.lower, slopeInterval[0], 1e-6);
    expectNear(found.intervals.slope.upper, slopeInterval[1], 1e-6);
    expectNear(found.intervals.sigma.lower, sigmaInterval[0], 1e-6);
    expectNear(found.intervals.sigma.upper, sigmaInterval[1], 1e-6);
    expectNear(found.lackOfFit?.statistic, lackOfFit.statistic, 1e-6);
    expectNear(found.lackOfFit?.pValue, lackOfFit.pValue, 1e-6);
  });

  it.each(names.filter((name) => name.includes('limit')))('%s: the profile of the 10 percent life', (name) => {
    const { stress, cycles, root } = independent.campaigns[name].models['random-limit'].profile;
    const found = fitterOf(independentCampaign(name)).survey();
    const { frame } = found.likelihood;
    const bound = explorerOf(found)((curve) => lifeOf(curve, toV(frame, Math.log10(stress)), -1.2815516), root);
    expect(Math.abs(bound.value - toW(frame, Math.log10(cycles))) * frame.spreadY).toBeLessThan(Math.log10(1.005));
  });
});
