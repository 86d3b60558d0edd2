import { createHash } from 'node:crypto';
import type { Store } from '../store/store.ts';

/**
 * Changes whenever a campaign's results do, even through another process, and not while a specimen merely turns.
 * It spares the thread that watches the rigs from reading every run.
 */
export function resultsStamp({ db, campaigns }: Store, campaignId: string): string {
  const row = db.get<{ revisions: string | null }>(
    `SELECT group_concat(id || ' ' || revision) AS revisions
     FROM runs WHERE campaign_id = ? AND state = 'finished'`,
    campaignId,
  );
  return createHash('sha256')
    .update(`${campaigns.isSimulated(campaignId)} ${row?.revisions}`)
    .digest('base64');
}
