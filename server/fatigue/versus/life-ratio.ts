import { censoredNormal } from '../math/index.ts';
import type { VersusNotice } from './notices.ts';
import { figures, say } from './say.ts';
import type { LifeRatio, SpecimenRatio } from './types.ts';

export const withRatio = (rows: readonly SpecimenRatio[]) =>
  rows.flatMap(({ ratio, ...row }) => (ratio === null ? [] : [{ ...row, ratio }]));

function expOrNull(log: number | null): number | null {
  const value = Math.exp(log ?? Number.NaN);
  return value > 0 && Number.isFinite(value) ? value : null;
}

export function lifeRatioOf(rows: readonly SpecimenRatio[], confidence: number): LifeRatio | null {
  const rated = withRatio(rows);
  const logs = rated.map(({ ratio, lowerBound }) => ({ value: Math.log(ratio), censored: lowerBound }));
  const estimate = censoredNormal(logs, confidence);
  const ratio = estimate && expOrNull(estimate.mean);
  if (estimate && ratio) {
    return { ratio, lower: expOrNull(estimate.lower), upper: expOrNull(estimate.upper), lowerBound: false };
  }
  // Every true ratio is above its bound, so the true median is above the median of the bounds.
  const middle = rated.toSorted((a, b) => a.ratio - b.ratio)[Math.floor((rated.length - 1) / 2)];
  return middle ? { ratio: middle.ratio, lower: null, upper: null, lowerBound: true } : null;
}

export function verdictOn({ ratio, lower, upper, lowerBound }: LifeRatio, brokeBelowLimit: boolean): VersusNotice {
  if (lowerBound) return say('versus-at-least', { ratio: figures(ratio) });
  if (lower === null || upper === null) return say('versus-no-interval', { ratio: figures(ratio) });
  const values = { ratio: figures(ratio), lower: figures(lower), upper: figures(upper) };
  if (lower > 1) return say(brokeBelowLimit ? 'versus-conservative-above-limit' : 'versus-conservative', values);
  return say(upper < 1 ? 'versus-unconservative' : 'versus-agrees', values);
}

const TREND = { fewestFractures: 6, standardErrors: 3, leastChange: 2 };

/** Says so where the fractures' ratios clearly rise or fall with stress. */
export function trendNotices(rows: readonly SpecimenRatio[]): VersusNotice[] {
  const points = withRatio(rows)
    .filter(({ lowerBound }) => !lowerBound)
    .map(({ stressMPa, ratio }) => ({ x: Math.log(stressMPa), y: Math.log(ratio) }))
    .sort((a, b) => a.x - b.x);
  const [low, high] = [points[0], points.at(-1)];
  if (!low || !high || points.length < TREND.fewestFractures) return [];
  const mean = (of: (point: { x: number; y: number }) => number) =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [meanX, meanY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const spreadX = mean(({ x }) => (x - meanX) ** 2);
  const slope = mean(({ x, y }) => (x - meanX) * (y - meanY)) / spreadX;
  const lineAt = (x: number) => meanY + slope * (x - meanX);
  const slopeError = Math.sqrt(mean(({ x, y }) => (y - lineAt(x)) ** 2) / (points.length - 2) / spreadX);
  const clear = Math.abs(slope) > TREND.standardErrors * slopeError;
  if (!clear || Math.abs(slope) * (high.x - low.x) < Math.log(TREND.leastChange)) return [];
  const [lowRatio, highRatio] = [figures(Math.exp(lineAt(low.x))), figures(Math.exp(lineAt(high.x)))];
  const [lowMPa, highMPa] = [figures(Math.exp(low.x), 3), figures(Math.exp(high.x), 3)];
  return [say('versus-trend', { lowRatio, lowMPa, highRatio, highMPa })];
}
