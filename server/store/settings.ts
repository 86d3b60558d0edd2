import type { Database } from './database.ts';

/** Named JSON values that belong to the installation. */
export class SettingTable {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  get<Value>(name: string): Value | undefined {
    return this.#db.records<Value>('SELECT record FROM settings WHERE name = ?', name)[0];
  }

  set(name: string, value: unknown): void {
    this.#db.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', name, JSON.stringify(value));
  }
}
