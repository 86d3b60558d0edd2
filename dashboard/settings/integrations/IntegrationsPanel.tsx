import { useSession } from '../../service/session.ts';
import { InfluxCard } from './InfluxCard.tsx';
import { WebhookCard } from './WebhookCard.tsx';

export function IntegrationsPanel() {
  const isAdmin = useSession().can('admin');
  return (
    <>
      {isAdmin && <WebhookCard />}
      <InfluxCard mayResend={isAdmin} />
    </>
  );
}
