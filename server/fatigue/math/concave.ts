import { addScaled, dot, type Factored, factorise, type Vector } from './linear.ts';

/** A concave function's value, its gradient and minus its Hessian. */
export type Concave = (point: Vector) => { value: number; gradient: Vector; information: Vector };

/** The plane `normal · point = offset`. */
export interface Plane {
  normal: Vector;
  offset: number;
}

export interface Peak {
  point: Vector;
  value: number;
  gradient: Vector;
  information: Factored;
}

/** Newton's method with step halving, on the plane if one is given; `start` must then lie on it. */
export function maximiseConcave(f: Concave, start: Vector, plane?: Plane): Peak | undefined {
  let point = start;
  let here = f(point);
  for (let iteration = 0; iteration < 200 && Number.isFinite(here.value); iteration++) {
    const information = factorise(here.information);
    if (!information) return undefined;
    let step = information.solve(here.gradient);
    if (plane) {
      const across = information.solve(plane.normal);
      step = addScaled(step, -dot(plane.normal, step) / dot(plane.normal, across), across);
    }
    const promised = dot(step, here.gradient);
    const peak = { point, value: here.value, gradient: here.gradient, information };
    if (promised < 1e-14 * (1 + Math.abs(here.value))) return peak;
    for (let length = 1; point === peak.point; length /= 2) {
      if (length < 1e-12) return promised < 1e-6 ? peak : undefined;
      const candidate = addScaled(point, length, step);
      const there = f(candidate);
      if (there.value > here.value) [point, here] = [candidate, there];
    }
  }
  return undefined;
}

/** The point of the plane that a quadratic fitted at the peak puts highest. */
export function projectPeak(peak: Peak, plane: Plane): Vector {
  const across = peak.information.solve(plane.normal);
  return addScaled(peak.point, (plane.offset - dot(plane.normal, peak.point)) / dot(plane.normal, across), across);
}
