import type { DatasetRow } from '../read/types.ts';

const USUAL_RUNOUT_CYCLES = 1e7;

/** For a new campaign: where the file's tests were ended, or the usual limit if none ran out. */
export function likelyRunoutCycles(rows: DatasetRow[]): number {
  const lives = rows.map((row) => row.details.runout_cycles ?? (row.outcome === 'runout' ? (row.cycles ?? 0) : 0));
  return Math.round(Number(Math.max(0, ...lives).toPrecision(2))) || USUAL_RUNOUT_CYCLES;
}
