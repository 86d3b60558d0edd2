// The service saves an import a few runs at a time, since one long transaction would keep it from the rigs.
// A marker, stored before the first slice and cleared after the last, lets a failed or killed import be undone.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Store } from '../../store/store.ts';
import type { ImportPlan } from './plan.ts';
import { type ImportResult, importSteps } from './save.ts';

const RUNS_PER_SLICE = 25;
const MARKER = 'unfinished-import';

interface Marker {
  runIds: string[];
  newCampaignId: string | null;
}

/** The slices are JSON, which crosses from the worker at the cost of a copy and is parsed when its turn comes. */
type SlicedPlan = Omit<ImportPlan, 'runs'> & { runIds: string[]; slices: string[] };

export function slicePlan({ runs, ...plan }: ImportPlan): SlicedPlan {
  const slices = Array.from({ length: Math.ceil(runs.length / RUNS_PER_SLICE) }, (_, index) =>
    JSON.stringify(runs.slice(index * RUNS_PER_SLICE, (index + 1) * RUNS_PER_SLICE)),
  );
  return { ...plan, runIds: runs.map(({ run }) => run.id), slices };
}

export function undoUnfinishedImport(store: Store): void {
  const marker = store.settings.get<Marker | null>(MARKER);
  if (!marker) return;
  const { runIds, newCampaignId } = marker;
  store.db.transaction(() => {
    for (const id of runIds) store.runs.delete(id);
    const isEmpty = newCampaignId !== null && store.campaigns.isSimulated(newCampaignId) === null;
    if (isEmpty) store.campaigns.delete(newCampaignId);
    store.settings.set(MARKER, null);
  });
}

async function saveSlices(store: Store, plan: SlicedPlan, by: string): Promise<ImportResult> {
  const { db, settings } = store;
  const { runIds, slices } = plan;
  const steps = importSteps(store, plan, runIds.length, by);
  // An earlier undo may itself have found the disk full.
  undoUnfinishedImport(store);
  db.transaction(() => {
    steps.begin();
    settings.set(MARKER, { runIds, newCampaignId: plan.isNew ? plan.campaign.id : null } satisfies Marker);
  });
  try {
    for (const slice of slices) {
      await letOthersRun();
      db.transaction(() => steps.add(JSON.parse(slice)));
    }
    return db.transaction(() => {
      settings.set(MARKER, null);
      return steps.end();
    });
  } catch (error) {
    undoUnfinishedImport(store);
    throw error;
  }
}

/** Saves one import after another, so that one marker is enough. */
export function slicedSaver(store: Store) {
  let last: Promise<unknown> = Promise.resolve();
  return (plan: SlicedPlan, by: string): Promise<ImportResult> => {
    const saving = last.then(() => saveSlices(store, plan, by));
    last = saving.catch(() => {});
    return saving;
  };
}
