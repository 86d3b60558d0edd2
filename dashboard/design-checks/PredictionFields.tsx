import type { DraftFieldsProps } from '../campaigns/draft.ts';
import { MethodFields } from './MethodFields.tsx';
import { NotchFields } from './NotchFields.tsx';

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
