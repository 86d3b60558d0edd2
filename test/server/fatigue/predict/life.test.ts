import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { predict } from '../../../../server/fatigue/parts/index.ts';
import {
  finishSchema,
  materialSchema,
  predictedCurve,
  predictionSettingsSchema,
  predictSpecimen,
} from '../../../../server/fatigue/predict/index.ts';

const codes = (result) => result.notices.map(({ code }) => code);
const round = (diameterMm) => ({ shape: 'round', diameterMm });

// By Norton's rule this bar's line runs from 540 MPa at 10^3 cycles to 300 MPa at 10^6.
const life = (changes = {}) =>
  predict({
    kind: 'life',
    method: 'norton',
    material: { ultimateMPa: 600 },
    finish: 'polished',
    section: round(7),
    amplitudeMPa: 400,
    ...changes,
  });

describe('a life', () => {
  test('runs from 1,000 cycles to the knee, and is unlimited below it', () => {
    expect(life({ amplitudeMPa: 540 }).cycles).toBeCloseTo(1e3, 6);
    expect(life({ amplitudeMPa: 300 }).cycles).toBeCloseTo(1e6, 3);
    expect(life({ amplitudeMPa: 299 })).toMatchObject({ cycles: null, lifeStatus: 'unlimited', notices: [] });
  });

  test('shows every factor with its formula, inputs and value', () => {
    const { steps } = life({ finish: 'machined', factors: { other: 0.9 } });
    const shown = steps.map(({ factor }) => factor).join(' ');
    expect(shown).toContain('baseLimit surface size load temperature reliability other enduranceLimit');
    expect(steps[2]).toMatchObject({ formula: 'min(1, 4.51 Su^-0.265)', inputs: { Su: 600 } });
    expect(steps[7]).toMatchObject({ formula: 'given', value: 0.9 });
    expect(steps[8].value).toBeCloseTo(0.82788 * 0.9 * 300, 2);
  });

  test.each([
    ['under-1000-cycles', { amplitudeMPa: 541 }],
    ['above-tensile-strength', { amplitudeMPa: 601 }],
    ['above-tensile-strength', { amplitudeMPa: 200, meanMPa: -450 }],
    ['temperature-out-of-range', { temperatureC: 551 }],
    [
      'mean-beyond-criterion',
      { material: { ultimateMPa: 600, yieldMPa: 300 }, amplitudeMPa: 5, meanMPa: 300, criterion: 'asme' },
    ],
  ])('is withheld for %s', (code, changes) => {
    expect(life(changes)).toMatchObject({ cycles: null, lifeStatus: 'out-of-range' });
    expect(codes(life(changes))).toContain(code);
  });

  test.each([
    ['size-out-of-range', { method: 'shigley', section: round(2) }],
    ['size-out-of-range', { method: 'shigley-classic', section: round(300) }],
    ['temperature-out-of-range', { method: 'shigley', temperatureC: -40 }],
    ['hardness-out-of-range', { material: { hardnessHB: 600 }, amplitudeMPa: 900 }],
    ['neuber-out-of-range', { material: { ultimateMPa: 300 }, notch: { kt: 1.2, radiusMm: 1 }, amplitudeMPa: 200 }],
    ['shoulder-out-of-range', { notch: { shoulder: { largeDiameterMm: 12, filletRadiusMm: 0.1 } }, amplitudeMPa: 200 }],
    ['full-notch-sensitivity', { notch: { kt: 1.2 } }],
    ['first-cycle-yield', { material: { ultimateMPa: 600, yieldMPa: 390 } }],
    ['notch-above-tensile-strength', { method: 'shigley-classic', notch: { kf: 2 } }],
    ['torsion-as-tension', { method: 'shigley', loading: 'torsion', amplitudeMPa: 250 }],
    ['limit-given', { enduranceLimitMPa: 250 }],
  ])('is given with the notice %s', (code, changes) => {
    expect(life(changes).lifeStatus).toBe('finite');
    expect(codes(life(changes))).toEqual([code]);
  });

  test("takes the user's own temperature factor beyond the method's range", () => {
    expect(life({ temperatureC: 600, factors: { temperature: 0.4 } })).toMatchObject({
      lifeStatus: 'finite',
      enduranceLimitMPa: 120,
    });
  });

  test('is unknown where the factors put the limit above the short-life strength', () => {
    const result = life({ factors: { other: 2 } });
    expect([result.lifeStatus, ...codes(result)]).toEqual(['unknown', 'curve-not-falling']);
  });

  test('counts a mean shear stress whatever its sign', () => {
    const twisted = (meanMPa) => life({ loading: 'torsion', amplitudeMPa: 200, meanMPa }).cycles;
    expect(twisted(-40)).toBe(twisted(40));
    expect(twisted(40)).toBeLessThan(twisted(0));
  });
});

describe('another metal', () => {
  // The strength halves over four decades, so 300 / √2 MPa lasts 10^6 cycles.
  const curve = [
    { cycles: 1e8, stressMPa: 150 },
    { cycles: 1e4, stressMPa: 300 },
  ];
  const material = { ultimateMPa: 480, metal: 'other', curve };

  test('follows its own two points, with no endurance limit', () => {
    const result = life({ material, finish: 'forged', amplitudeMPa: 300 / Math.SQRT2 });
    expect(result.cycles).toBeCloseTo(1e6, 3);
    expect(result.enduranceLimitMPa).toBeNull();
    expect(result.notices[0].message).toMatch(/steel rule does not apply/);
  });

  test('says when it extrapolates, and never lasts for ever', () => {
    const beyond = life({ material, amplitudeMPa: 150 / Math.SQRT2 });
    expect(beyond.cycles / 1e10).toBeCloseTo(1, 9);
    expect(codes(beyond)).toContain('own-curve-extrapolated');
    expect(life({ material, amplitudeMPa: 10 }).lifeStatus).toBe('out-of-range');
  });

  test('takes the factors that are stated', () => {
    expect(life({ material, factors: { surface: 0.8 }, amplitudeMPa: 120 }).cycles / 1e8).toBeCloseTo(1, 9);
  });

  test('has no prediction without them', () => {
    const result = life({ material: { ultimateMPa: 480, metal: 'other' } });
    expect([result.lifeStatus, ...codes(result)]).toEqual(['unknown', 'steel-rule-does-not-apply']);
  });
});

describe('a specimen', () => {
  const setup = (settings = {}) => ({
    material: { name: 'Steel', ultimateMPa: 600 },
    finish: 'polished' as const,
    settings: predictionSettingsSchema.parse(settings),
    diameterMm: 7,
  });

  test('has a curve in nominal stress, whichever way the method applies the notch', () => {
    const stresses = (method) => predictedCurve(setup({ method, notch: { kf: 2 } })).points.map((p) => p.stressMPa);
    expect(stresses('norton')).toEqual([270, 150, 150]);
    expect(stresses('shigley-classic').map(Math.round)).toEqual([480, 151, 151]);
    expect(
      predictSpecimen({ ...setup({ method: 'norton', notch: { kf: 2 } }), stressMPa: 200 }).enduranceLimitMPa,
    ).toBe(150);
  });

  test("has no prediction when it is thicker than the campaign's shoulder", () => {
    const misfit = setup({ notch: { shoulder: { largeDiameterMm: 7, filletRadiusMm: 1 } } });
    expect(codes(predictSpecimen({ ...misfit, stressMPa: 300 }))).toEqual(['shoulder-impossible']);
    expect(predictedCurve(misfit).points).toEqual([]);
  });

  test('gives plain JSON for every valid campaign', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const some = (fields) => fc.record(fields, { requiredKeys: [] });
    const point = fc.record({ cycles: between(1, 1e12), stressMPa: between(1, 1e4) });
    const shoulder = fc.record({ largeDiameterMm: between(0.001, 1e4), filletRadiusMm: between(0.001, 1e4) });
    const campaigns = fc.record({
      material: some({ yieldMPa: between(1, 400), metal: fc.constant('other'), curve: fc.tuple(point, point) }),
      ultimateMPa: between(1, 1e4),
      finish: fc.constantFrom(...finishSchema.options),
      settings: some({
        method: fc.constantFrom('shigley', 'norton', 'shigley-classic'),
        reliability: between(0.5, 0.999999),
        temperatureC: between(-273, 2000),
        deratedLowCycle: fc.boolean(),
        factors: some({ size: between(0.01, 5), other: between(0.01, 5) }),
        notch: fc.oneof(fc.record({ kf: between(1, 100) }), fc.record({ shoulder })),
      }),
      diameterMm: between(0.1, 500),
      stressMPa: between(1e-9, 1e5),
    });
    const property = fc.property(campaigns, ({ material, ultimateMPa, settings, ...rest }) => {
      const parsed = materialSchema.safeParse({ name: 'Any', ultimateMPa, ...material });
      fc.pre(parsed.success);
      const specimen = { ...rest, material: parsed.data, settings: predictionSettingsSchema.parse(settings) };
      const [prediction, curve] = [predictSpecimen(specimen), predictedCurve(specimen)];
      JSON.stringify([prediction, curve], (key, value) => {
        if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
        return value;
      });
      expect(prediction.cycles === null).toBe(prediction.lifeStatus !== 'finite');
      expect(curve.points.every(({ stressMPa }) => stressMPa > 0)).toBe(true);
    });
    fc.assert(property, { seed: 6, numRuns: 1500 });
  });
});
