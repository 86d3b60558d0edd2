import { useState } from 'react';
import type { CampaignPoint } from '../../server/analysis/types.ts';
import { useStrings } from '../i18n/index.ts';
import { ReasonDialog } from '../run/ReasonDialog.tsx';
import { api } from '../service/api.ts';
import { actingName, useSession } from '../service/session.ts';
import { Button } from '../ui/index.ts';

/** Leaves a result out of fits, or takes it back, with a reason on record. */
export function ExcludeButton({ point }: { point: CampaignPoint }) {
  const { analysis: words } = useStrings();
  const { can } = useSession();
  // The point as it was seen, so that a change made meanwhile is refused and not overridden.
  const [asked, setAsked] = useState<CampaignPoint | null>(null);
  if (!can('operator') || (point.leftOut !== null && point.leftOut !== 'excluded')) return null;
  const { runId, revision, label, leftOut } = asked ?? point;
  const excluded = leftOut === null;
  const { action, title, explanation } = excluded ? words.leaveOut : words.takeBack;
  return (
    <>
      <Button variant="quiet" aria-label={`${action}: ${label}`} onClick={() => setAsked(point)}>
        {action}
      </Button>
      {asked && (
        <ReasonDialog
          title={title(label)}
          explanation={explanation}
          submit={action}
          perform={(reason) =>
            api.post(`/api/runs/${runId}/corrections`, { revision, reason, excluded, by: actingName() })
          }
          onClose={() => setAsked(null)}
        />
      )}
    </>
  );
}
