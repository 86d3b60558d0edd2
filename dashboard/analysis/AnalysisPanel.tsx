import { useStrings } from '../i18n/index.ts';
import { Card } from '../ui/index.ts';

export function AnalysisPanel(_props: { campaignId: string }) {
  return <Card title={useStrings().analysis.title}>{null}</Card>;
}
