import type { DraftFieldsProps } from '../campaigns/draft.ts';

export function PredictionFields(_props: DraftFieldsProps) {
  return null;
}
