interface Search {
  start: number;
  /** The first stride; it doubles until the root is bracketed. */
  step: number;
  /** How far from `start` to look. */
  reach?: number;
  /** On the function's value. */
  tolerance?: number;
}

/** Where an increasing function crosses zero: ±Infinity if it does not within reach, NaN if it is undefined. */
export function solveIncreasing(f: (x: number) => number, search: Search): number {
  const { start, step, reach = 1e6 * step, tolerance = 1e-10 } = search;
  let near = start;
  let atNear = f(near);
  if (Math.abs(atNear) <= tolerance) return near;
  if (Number.isNaN(atNear) || !(step > 0)) return Number.NaN;
  const direction = atNear < 0 ? 1 : -1;
  for (let distance = step; ; distance *= 2) {
    const far = start + direction * Math.min(distance, reach);
    const atFar = f(far);
    if (Number.isNaN(atFar)) return Number.NaN;
    if (Math.abs(atFar) <= tolerance) return far;
    if (atFar * direction > 0) return refine(f, [near, atNear], [far, atFar], tolerance);
    if (distance >= reach) return direction * Number.POSITIVE_INFINITY;
    near = far;
    atNear = atFar;
  }
}

type Sample = [x: number, value: number];

/** Regula falsi with the Anderson-Björck weight, which keeps the bracket and converges faster than linearly. */
function refine(f: (x: number) => number, [a, fa]: Sample, [b, fb]: Sample, tolerance: number): number {
  for (let iteration = 0; iteration < 100; iteration++) {
    const secant = (a * fb - b * fa) / (fb - fa);
    const x = (secant - a) * (secant - b) < 0 && iteration % 8 < 7 ? secant : (a + b) / 2;
    const fx = f(x);
    if (Number.isNaN(fx)) return Number.NaN;
    if (Math.abs(fx) <= tolerance || Math.abs(b - a) < 1e-3 * tolerance * (1 + Math.abs(x))) return x;
    if (fx * fb < 0) [a, fa] = [b, fb];
    else fa *= fx / fb < 1 ? 1 - fx / fb : 0.5;
    [b, fb] = [x, fx];
  }
  return b;
}
