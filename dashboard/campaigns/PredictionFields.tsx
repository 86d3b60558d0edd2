import { MethodFields } from '../design-checks/MethodFields.tsx';
import { NotchFields } from '../design-checks/NotchFields.tsx';
import type { DraftFieldsProps } from './draft.ts';

export function PredictionFields({ draft: { prediction }, onChange }: DraftFieldsProps) {
  return (
    <>
      <NotchFields
        notch={prediction.notch}
        path="prediction.notch."
        onChange={(notch) => onChange({ prediction: { ...prediction, notch } })}
      />
      <MethodFields
        settings={prediction}
        path="prediction."
        onChange={(changed) => onChange({ prediction: changed })}
      />
    </>
  );
}
