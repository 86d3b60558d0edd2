import { type Concave, maximiseConcave, type Peak, type Plane, projectPeak } from './concave.ts';
import { addScaled, dot, get, type Vector, zeros } from './linear.ts';

/**
 * The modified likelihood root r* in the tail-area form of DiCiccio and Martin: for a plane, the normal score of the
 * confidence that `normal · point < offset`. The last coordinate is a precision, so it must stay positive.
 */
export function modifiedRoot(f: Concave, peak: Peak, weight: (point: Vector) => number): (plane: Plane) => number {
  let weightAtPeak: number | undefined;

  function awayFromPeak(plane: Plane): number {
    const { normal, offset } = plane;
    const side = Math.sign(offset - dot(normal, peak.point));
    // Far from the peak the projection can leave the domain.
    const projected = projectPeak(peak, plane);
    const start = f(projected).value > peak.value - 100 ? projected : cautiousStart(plane);
    const held = maximiseConcave(f, start, plane);
    if (!held) return side * Number.POSITIVE_INFINITY;
    const root = side * Math.sqrt(2 * (peak.value - held.value));
    const across = held.information.solve(normal);
    const multiplier = -dot(across, held.gradient) / dot(across, normal);
    const volume = (held.information.determinant * dot(across, normal)) / peak.information.determinant;
    weightAtPeak ??= weight(peak.point);
    const score = (multiplier * Math.sqrt(volume) * weightAtPeak) / weight(held.point);
    return root + Math.log(score / root) / root;
  }

  return ({ normal, offset }) => {
    // r* is 0/0 at the estimate itself, so a short stretch around it is interpolated.
    const estimate = dot(normal, peak.point);
    const margin = 0.05 * Math.sqrt(dot(normal, peak.information.solve(normal)));
    if (Math.abs(offset - estimate) >= margin) return awayFromPeak({ normal, offset });
    const below = awayFromPeak({ normal, offset: estimate - margin });
    const above = awayFromPeak({ normal, offset: estimate + margin });
    return below + ((above - below) * (offset - estimate + margin)) / (2 * margin);
  };
}

/** A point of the plane with a low precision, where no observation is far out. */
function cautiousStart({ normal, offset }: Plane): Vector {
  const last = normal.length - 1;
  const free = Array.from(normal).with(last, 0);
  if (dot(free, free) === 0) return free.with(last, offset / get(normal, last));
  const start = zeros(normal.length).with(last, 1 / (1 + Math.abs(get(normal, last))));
  return addScaled(start, (offset - dot(normal, start)) / dot(free, free), free);
}
