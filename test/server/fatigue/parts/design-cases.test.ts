import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CaseError, predict } from '../../../../server/fatigue/parts/index.ts';
import workedCases from './fixtures/design-cases.json';
import furtherCases from './fixtures/further-cases.json';

function expectNear(result, expected, tolerance, name) {
  for (const [key, value] of Object.entries<number | null>(expected)) {
    if (value === null) expect(result[key], `${name}: ${key}`).toBeNull();
    else expect(Math.abs(result[key] / value - 1), `${name}: ${key} is ${result[key]}`).toBeLessThan(tolerance);
  }
}

describe('worked cases', () => {
  test.each(workedCases)('$name', (worked) => {
    const result = predict(worked.case);
    expectNear(result, worked.expected, 1e-5, worked.name);
    expectNear(result, worked.printed ?? {}, 0.01, worked.name);
  });
});

test.each(['life', 'shaft', 'gear', 'bearing'])('%s cases agree with a second implementation', (kind) => {
  const cases = furtherCases.filter((further) => further.case.kind === kind);
  expect(cases.length).toBeGreaterThan(0);
  for (const further of cases) expectNear(predict(further.case), further.expected, 1e-5, JSON.stringify(further.case));
});

const leaves = (value, path = []) =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => leaves(inner, [...path, key]))
    : [{ path, value }];

test('any change to a case gives finite numbers and whole messages, or a refusal that names a key', () => {
  const cases = [...workedCases, ...furtherCases].map((each) => each.case);
  const oddValue = fc.constantFrom(0, -1, 5e-324, 1e-3, 1, 1.5, 99, 9999, 1e9, 1e308, Number.NaN, undefined, null, '1');
  const edits = fc.array(fc.tuple(fc.nat(), oddValue), { minLength: 1, maxLength: 3 });
  let worked = 0;
  const property = fc.property(fc.constantFrom(...cases), edits, (original, changes) => {
    const changed = structuredClone(original);
    const numbers = leaves(changed).filter(({ value }) => typeof value === 'number');
    for (const [place, value] of changes) {
      const { path } = numbers[place % numbers.length];
      path.slice(0, -1).reduce((parent, key) => parent[key], changed)[path.at(-1)] = value;
    }
    let result: ReturnType<typeof predict>;
    try {
      result = predict(changed);
    } catch (error) {
      if (!(error instanceof CaseError)) throw error;
      return error.problems.every(({ key }) => key !== '');
    }
    worked++;
    const broken = ({ value }) => (typeof value === 'number' ? !Number.isFinite(value) : /NaN|∞|undefined/.test(value));
    expect(leaves(result).filter(broken)).toEqual([]);
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
  expect(worked).toBeGreaterThan(300);
});

describe('refusals name the key', () => {
  const [life, shaft] = ['life', 'shaft'].map((kind) => workedCases.find((each) => each.case.kind === kind).case);
  const round = { shape: 'round', diameterMm: 20 };
  const shoulder = { largeDiameterMm: 18, filletRadiusMm: 1 };
  const rising = [1e3, 1e7].map((cycles, index) => ({ cycles, stressMPa: 100 + index }));

  test.each([
    ['kind', { kind: 'spring' }],
    ['amplitudeMpa', { ...life, amplitudeMpa: 100 }],
    ['amplitudeMPa', { ...life, amplitudeMPa: undefined }],
    ['reliability', { ...life, reliability: 99 }],
    ['finish', { ...life, finish: undefined }],
    ['section', { ...life, section: undefined }],
    ['material.ultimateMPa', { ...life, material: { ultimateMPa: 600e6 } }],
    ['material.ultimateMPa', { ...life, material: { metal: 'other', hardnessHB: 95 } }],
    ['material.yieldMPa', { ...life, material: { ultimateMPa: 600, yieldMPa: 700 } }],
    ['material.yieldMPa', { ...life, meanMPa: 50, criterion: 'soderberg' }],
    ['material.curve', { ...life, material: { ultimateMPa: 300, curve: rising } }],
    ['notch', { ...life, notch: { kf: 2, kt: 2 } }],
    ['notch.shoulder.largeDiameterMm', { ...life, section: round, notch: { shoulder } }],
    ['section.innerDiameterMm', { ...shaft, section: { ...round, innerDiameterMm: 20 } }],
    ['criterion', { ...shaft, criterion: 'goodman' }],
    ['safetyFactor', { ...shaft, solveFor: 'diameterMm' }],
    ['bendingNm', { ...shaft, bendingNm: {}, torqueNm: {} }],
    ['enduranceLimitMPa', { ...shaft, material: { ...shaft.material, metal: 'other' } }],
    ['contactStrengthMPa', { kind: 'gear', bendingStrengthMPa: 200 }],
    ['loadN', { kind: 'bearing', type: 'ball', dynamicRatingN: 1000, loadN: 0 }],
  ])('%s', (key, designCase) => {
    expect(() => predict(designCase)).toThrow(new RegExp(`^${key}: `));
  });
});
