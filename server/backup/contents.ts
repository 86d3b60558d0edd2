// A backup is a copy of the store with one more table, for the rig files, and a checksum after its last page.
import type { Database } from '../store/database.ts';

export const RIG_FILES_TABLE = 'backup_rig_files';

export interface Contents {
  campaigns: number;
  runs: number;
  rigFiles: number;
}

export const countRecords = (db: Database) =>
  db.get('SELECT (SELECT count(*) FROM campaigns) AS campaigns, (SELECT count(*) FROM runs) AS runs') as Omit<
    Contents,
    'rigFiles'
  >;

/** Throws the first fault that SQLite finds. */
export function checkIntegrity(db: Database): void {
  const verdict = db.get<{ integrity_check: string }>('PRAGMA integrity_check(1)')?.integrity_check;
  if (verdict !== 'ok') throw new Error(verdict);
  if (db.get('PRAGMA foreign_key_check')) throw new Error('a record refers to one that is missing');
}

/** For file names, in UTC. */
export const timeStamp = () => new Date().toISOString().replace(/[-:]|\.\d+/g, '');
