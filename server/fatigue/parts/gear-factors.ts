import type { Working } from '../predict/working.ts';
import type { GearCase } from './gear-case.ts';

type PowerLaw = readonly [coefficient: number, exponent: number];

const BENDING_LONG_LIFE_CYCLES = 3e6;
const CONTACT_LONG_LIFE_CYCLES = 1e7;
/** 48 HRC. */
const HARD_PINION_HB = 455;
const MICROINCH_PER_UM = 39.37;

const BENDING_LIFE = {
  commercial: [1.3558, -0.0178],
  critical: [1.6831, -0.0323],
  '160 HB': [2.3194, -0.0538],
  nitrided: [3.517, -0.0817],
  '250 HB': [4.9404, -0.1045],
  carburised: [6.1514, -0.1192],
  '400 HB': [9.4518, -0.148],
} as const satisfies Record<string, PowerLaw>;

const RELIABILITY_FACTORS = [
  [0.9, 0.85],
  [0.99, 1],
  [0.999, 1.25],
  [0.9999, 1.5],
] as const;

function lifeFactor(working: Working, factor: 'bendingLife' | 'contactLife', law: PowerLaw, N: number, curve: string) {
  const [coefficient, exponent] = law;
  return working.step(factor, `${coefficient} N^${exponent}`, { N, curve }, coefficient * N ** exponent);
}

/** Between the listed hardnesses the softer curve is taken, which is the lower one. */
function shortLifeCurve({ treatment, member, gearHB, pinionHB }: GearCase) {
  const hardnessHB = (member === 'wheel' ? gearHB : pinionHB) ?? 0;
  if (treatment) return treatment;
  if (hardnessHB >= 400) return '400 HB';
  return hardnessHB >= 250 ? '250 HB' : '160 HB';
}

export function bendingLifeFactor(working: Working, input: GearCase): number {
  const curve = input.cycles >= BENDING_LONG_LIFE_CYCLES ? input.service : shortLifeCurve(input);
  return lifeFactor(working, 'bendingLife', BENDING_LIFE[curve], input.cycles, curve);
}

export function contactLifeFactor(working: Working, { cycles, service }: GearCase): number {
  const gentle = service === 'commercial' && cycles >= CONTACT_LONG_LIFE_CYCLES;
  return lifeFactor(working, 'contactLife', gentle ? [1.4488, -0.023] : [2.466, -0.056], cycles, service);
}

export function oilTemperatureFactor(working: Working, oilTemperatureC: number): number {
  const fahrenheit = oilTemperatureC * 1.8 + 32;
  const inputs = { 'T (°F)': fahrenheit };
  return fahrenheit <= 250
    ? working.step('gearTemperature', '1', inputs, 1)
    : working.step('gearTemperature', '(460 + T) / 620', inputs, (460 + fahrenheit) / 620);
}

export function gearReliabilityFactor(working: Working, reliability: number): number {
  const [R, factor] = RELIABILITY_FACTORS.find(([listed]) => listed >= reliability) ?? RELIABILITY_FACTORS[3];
  if (R > reliability) working.notice('gear-reliability-stepped', { usedPercent: 100 * R });
  if (R < reliability) working.notice('gear-reliability-out-of-range');
  return working.step('gearReliability', `${factor}`, { R }, factor);
}

function workHardeningRate(hardnessRatio: number): number {
  if (hardnessRatio < 1.2) return 0;
  return hardnessRatio <= 1.7 ? 0.00898 * hardnessRatio - 0.00829 : 0.00698;
}

/** A harder pinion work-hardens the wheel's flanks; the pinion itself gains nothing. */
export function hardnessRatioFactor(working: Working, input: GearCase): number {
  const { member, pinionHB, gearHB, ratio, hardPinionRqUm } = input;
  const none = () => working.step('hardnessRatio', '1', { member }, 1);
  if (member === 'pinion') return none();
  if (gearHB !== undefined && hardPinionRqUm !== undefined) {
    if (gearHB > 450) {
      working.notice('gear-hardness-out-of-range', { gearHB });
      return none();
    }
    const Rq = hardPinionRqUm * MICROINCH_PER_UM;
    const value = 1 + 0.00075 * Math.exp(-0.0112 * Rq) * (450 - gearHB);
    return working.step(
      'hardnessRatio',
      '1 + 0.00075 exp(-0.0112 Rq) (450 - HB)',
      { 'Rq (µin)': Rq, HB: gearHB },
      value,
    );
  }
  if (gearHB === undefined || pinionHB === undefined || ratio === undefined) {
    if ((pinionHB ?? hardPinionRqUm) !== undefined) working.notice('gear-hardness-incomplete');
    return none();
  }
  if (pinionHB > HARD_PINION_HB) working.notice('gear-pinion-hard', { pinionHB });
  const h = pinionHB / gearHB;
  const A = workHardeningRate(h);
  return working.step('hardnessRatio', '1 + A (i - 1)', { 'HBp/HBw': h, A, i: ratio }, 1 + A * (ratio - 1));
}
