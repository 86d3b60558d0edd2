import { describe, expect, test } from 'vitest';
import { gearMaterialIds } from '../../../../server/fatigue/parts/gear-materials.ts';
import { predict } from '../../../../server/fatigue/parts/index.ts';

const codes = (result) => result.notices.map(({ code }) => code);
const stepValue = (result, factor) => result.steps.find((step) => step.factor === factor).value;

describe('shaft', () => {
  // Z = 2650.72 mm³, so 100 N·m gives 37.726 MPa.
  const shaft = (changes = {}) =>
    predict({
      kind: 'shaft',
      material: { ultimateMPa: 600, yieldMPa: 400 },
      finish: 'machined',
      section: { diameterMm: 30 },
      bendingNm: { amplitude: 100 },
      ...changes,
    });
  const measured = { stressMPa: 340, diameterMm: 6.4, finish: 'polished', source: 'Batch 7' };

  test('takes a measured strength, with surface and size relative to the specimens', () => {
    const result = shaft({ measured, reliability: 0.99 });
    // 340 × 4.51 × 600^-0.265 × (30 / 6.4)^-0.107 × 0.81389
    expect(result.enduranceLimitMPa).toBeCloseTo(340 * 0.82788 * 0.84763 * 0.81389, 1);
    expect(result.safetyFactor).toBeCloseTo(result.enduranceLimitMPa / 37.726, 3);
    expect(result.enduranceSource).toBe('measured');
    expect(result.notices[0].message).toMatch(/measured 340 MPa \(Batch 7\).*relative to the specimens/);
  });

  test('warns that a strength at a life is not a fatigue limit', () => {
    expect(shaft({ measured: { ...measured, cycles: 1e7 } }).notices[1].message).toMatch(/at 10,000,000 cycles/);
  });

  test('gives no credit for a part smoother or smaller than the specimens', () => {
    const result = shaft({ measured: { ...measured, finish: 'forged', diameterMm: 40 } });
    expect(result.enduranceLimitMPa).toBe(340);
  });

  test('says when nothing solves the case', () => {
    const result = shaft({ material: {}, solveFor: 'ultimateMPa', safetyFactor: 20 });
    expect(result).toMatchObject({ ultimateMPa: null, safetyFactor: null, haigh: null });
    expect(codes(result)).toEqual(['no-solution']);
  });

  test('warns where the solved diameter is safe in fatigue and yields', () => {
    const loads = { bendingNm: {}, torqueNm: { mean: 500 } };
    const result = shaft({ ...loads, solveFor: 'diameterMm', safetyFactor: 1.2 });
    expect(result.yieldSafetyFactor).toBeCloseTo((1.2 * 400) / 600, 6);
    expect(codes(result)).toEqual(['first-cycle-yield', 'yield-governs']);
  });

  test('says that yield is unchecked, and that an overloaded shaft fails', () => {
    const result = shaft({ material: { ultimateMPa: 600 }, bendingNm: { amplitude: 2000 } });
    expect(codes(result)).toEqual(['fatigue-unsafe', 'above-tensile-strength', 'yield-unchecked']);
  });

  test('draws the criterion and the working point for a Haigh diagram', () => {
    const { haigh } = shaft({ criterion: 'asme', enduranceLimitMPa: 200, torqueNm: { mean: 200 } });
    for (const { amplitudeMPa, meanMPa } of haigh.fatigueLine) {
      expect(Math.hypot(amplitudeMPa / 200, meanMPa / 400)).toBeCloseTo(1, 9);
    }
    expect(haigh.fatigueLine.at(-1)).toEqual({ meanMPa: 400, amplitudeMPa: 0 });
    expect(haigh.point.meanMPa).toBeCloseTo(Math.sqrt(3) * 37.726, 2);
  });
});

describe('gear', () => {
  const gear = (changes = {}) => predict({ kind: 'gear', material: 'steel-300hb', ...changes });

  test('takes the low end of the listed range unless told otherwise', () => {
    expect(stepValue(gear(), 'listedBending')).toBe(250);
    expect(stepValue(gear({ grade: 'middle' }), 'listedContact')).toBe(880);
    expect(stepValue(gear({ grade: 'high', contactStrengthMPa: 900 }), 'listedContact')).toBe(900);
  });

  test.each(gearMaterialIds)('%s is stronger in contact than in bending', (material) => {
    expect(gear({ material }).contactMPa).toBeGreaterThan(2 * gear({ material, grade: 'high' }).bendingMPa);
  });

  test("takes the short-life curve from the material's hardness or treatment", () => {
    expect(stepValue(gear({ cycles: 1e4 }), 'bendingLife')).toBeCloseTo(1.887, 3);
    expect(stepValue(gear({ cycles: 1e4, material: 'steel-carburised' }), 'bendingLife')).toBeCloseTo(2.052, 3);
  });

  test('gives the hardness ratio to the wheel only', () => {
    const pair = { pinionHB: 600, gearHB: 300, ratio: 3 };
    expect(stepValue(gear(pair), 'hardnessRatio')).toBeCloseTo(1.01396, 5);
    expect(stepValue(gear({ ...pair, member: 'pinion' }), 'hardnessRatio')).toBe(1);
  });

  test.each([
    ['gear-cycles-out-of-range', { cycles: 500 }],
    ['gear-reliability-stepped', { reliability: 0.95 }],
    ['gear-reliability-out-of-range', { reliability: 0.99999 }],
    ['gear-steel-only', { material: 'bronze-2c' }],
    ['gear-hardness-incomplete', { pinionHB: 400 }],
    ['gear-hardness-out-of-range', { gearHB: 500, hardPinionRqUm: 1 }],
    ['gear-pinion-hard', { pinionHB: 600, gearHB: 300, ratio: 3 }],
    ['gear-overloaded', { bendingStressMPa: 400 }],
  ])('%s', (code, changes) => {
    expect(codes(gear(changes))).toEqual([code]);
  });
});

test('a bearing shows its used life, and warns above its rating', () => {
  const bearing = { kind: 'bearing', type: 'ball', dynamicRatingN: 1000, loadN: 100, revolutions: 2.5e8 } as const;
  expect(predict(bearing)).toMatchObject({ l10Revolutions: 1e9, l10Hours: null, usedFraction: 0.25, notices: [] });
  expect(codes(predict({ ...bearing, loadN: 1001 }))).toEqual(['bearing-overloaded']);
});
