import type { Levels, Tested } from './answers.ts';
import type { Quantiles } from './fitted.ts';
import { isPositive } from './sample.ts';
import type { CurvePoint, Curves, ModelName } from './types.ts';

/** Every point of a bound is a search of its own, so bounds get fewer. */
const ESTIMATE_POINTS = 49;
const BOUND_POINTS = 21;

const grid = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));

type Pair = [x: number, y: number];

export function curvesOf(model: ModelName, levels: Levels, tested: Tested): Curves {
  const [lowest, highest] = tested.stress.map(Math.log10) as [number, number];
  const [shortest, longest] = tested.cycles.map(Math.log10) as [number, number];
  const margin = 0.04 * (highest - lowest);
  const [top, end] = [highest + margin, longest + 0.3];

  const byStress = (curves: Quantiles, share: number, bottom: number, count: number) =>
    grid(top, bottom, count).map((x): Pair => [x, curves.life(x, share)]);
  const byLife = (curves: Quantiles, share: number, start: number, count: number) =>
    grid(start, end, count).map((y): Pair => [curves.strength(y, share), y]);

  // A curve that flattens is followed along its lives; a line whose slope is in doubt has bounds only along stress.
  function pairs(curves: Quantiles, share: number, count: number): Pair[] {
    if (model === 'random-limit' || model === 'reduced-limit') {
      const start = Math.min(shortest, levels.estimate.life(top, 0.1));
      return byLife(curves, share, Math.max(start, shortest - 1) - 0.1, count);
    }
    const limit = model === 'knee' ? curves.limit(share) : Number.NaN;
    if (!(limit > lowest - 10 * margin && limit < top)) return byStress(curves, share, lowest - margin, count);
    const sloped = byStress(curves, share, limit + 1e-9, count).filter(([, y]) => y < end);
    const corner = sloped.at(-1);
    return corner ? [...sloped, ...byLife(curves, share, corner[1], 7).slice(1)] : [];
  }

  const trace = (curves: Quantiles, share: number, count: number): CurvePoint[] =>
    pairs(curves, share, count)
      .map(([x, y]) => ({ stress: 10 ** x, cycles: 10 ** y }))
      .filter(({ stress, cycles }) => isPositive(stress) && isPositive(cycles));

  return {
    p10: trace(levels.estimate, 0.1, ESTIMATE_POINTS),
    p50: trace(levels.estimate, 0.5, ESTIMATE_POINTS),
    p90: trace(levels.estimate, 0.9, ESTIMATE_POINTS),
    bandLower: trace(levels.lower, 0.5, BOUND_POINTS),
    bandUpper: trace(levels.upper, 0.5, BOUND_POINTS),
    design: trace(levels.design, levels.share, BOUND_POINTS),
  };
}
