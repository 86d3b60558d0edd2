import type { SpecimenPrediction } from '../../server/api/types.ts';

export function Working(_props: { prediction: SpecimenPrediction }) {
  return null;
}
