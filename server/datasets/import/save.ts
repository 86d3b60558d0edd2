import { Refusal } from '../../refusal.ts';
import type { TimelineEntry } from '../../runs/timeline.ts';
import type { Store } from '../../store/store.ts';
import { alreadyInCampaign, earlierImports, type ImportRecord, type ImportWarning } from './checks.ts';
import type { ImportPlan } from './plan.ts';

export interface ImportResult {
  campaignId: string;
  imported: number;
  warnings: ImportWarning[];
}

/** One transaction: the campaign and every run are stored, or nothing is. */
export function saveImport(store: Store, plan: ImportPlan, by: string): ImportResult {
  const { campaign, fingerprint, fileName } = plan;
  const record: ImportRecord = { fileName, by, atMs: Date.now() };
  const assumed = plan.assumptions.join(' ').slice(0, 2000);
  store.db.transaction(() => {
    if (plan.isNew) store.campaigns.save(campaign);
    else store.campaigns.get(campaign.id, 'campaignId');
    // Looked at again under the write lock, for two clicks that were planned before either was saved.
    if (!plan.again && earlierImports(store, fingerprint).some(({ campaignId }) => campaignId === campaign.id)) {
      const { code, message, values } = alreadyInCampaign(plan.runs.length);
      throw new Refusal(409, code, message, values);
    }
    for (const { run, row, notes } of plan.runs) {
      const note = (code: TimelineEntry['code'], values: TimelineEntry['values']) =>
        store.history.addEvent(run.id, { code, values, by, atMs: record.atMs, cycles: run.cycles });
      store.runs.insert(run);
      note('imported', { origin: `${fileName ?? 'pasted text'}, row ${row}`, assumed });
      if (notes) note('note', { text: notes });
    }
    const sql = 'INSERT INTO imports (fingerprint, campaign_id, record) VALUES (?, ?, ?)';
    store.db.run(sql, fingerprint, campaign.id, JSON.stringify(record));
  });
  return { campaignId: campaign.id, imported: plan.runs.length, warnings: plan.warnings };
}
