import { useStrings } from '../../i18n/index.ts';
import { Card } from '../../ui/index.ts';

export function IntegrationsPanel() {
  return <Card title={useStrings().integrations.title}>{null}</Card>;
}
