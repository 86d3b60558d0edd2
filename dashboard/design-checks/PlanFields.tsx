import type { DraftFieldsProps } from '../campaigns/draft.ts';

export function PlanFields(_props: DraftFieldsProps) {
  return null;
}
