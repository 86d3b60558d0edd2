import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { storePath } from '../../../server/store/data-folder.ts';
import { Database } from '../../../server/store/database.ts';
import { MIGRATIONS, migrate, readFormat } from '../../../server/store/migrations.ts';
import { rotabend, scratchFolder } from '../../support/cli.ts';
import { startService } from '../../support/service.ts';

const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name);

function folderWithFormat(format: number) {
  const folder = scratchFolder();
  copyFileSync(fixture(`format-${format}.sqlite`), storePath(folder));
  return folder;
}

// make-fixture.ts writes the pair of files for the current format. Those of a released format never change.
test.each(MIGRATIONS.map((_, index) => index + 1))('a store of format %i opens whole', async (format) => {
  const service = await startService({ dataFolder: folderWithFormat(format) });
  onTestFinished(() => service.stop());
  const answers = JSON.parse(readFileSync(fixture(`format-${format}.json`), 'utf8'));
  expect(Object.keys(answers).length).toBeGreaterThan(10);
  for (const [path, answer] of Object.entries(answers)) expect(await service.get(path), path).toMatchObject(answer);
});

test('migrating the oldest fixture gives the tables of a new store, so no released migration was edited', () => {
  const [old, fresh] = [new Database(storePath(folderWithFormat(1))), new Database(':memory:')];
  const tables = [old, fresh].map((db) => {
    migrate(db);
    return db.all('SELECT sql FROM sqlite_schema ORDER BY name');
  });
  expect(tables[0]).toEqual(tables[1]);
});

test('a migration backs up first, and one that fails changes nothing', () => {
  const folder = folderWithFormat(MIGRATIONS.length);
  const db = new Database(storePath(folder));
  const runCount = (database: Database) => database.get('SELECT count(*) AS n FROM runs').n;
  const runs = runCount(db);

  expect(() => migrate(db, [...MIGRATIONS, 'DELETE FROM runs; NOT SQL'])).toThrow(/syntax/);
  expect([runCount(db), readFormat(db.path)]).toEqual([runs, MIGRATIONS.length]);

  migrate(db, [...MIGRATIONS, 'DELETE FROM runs']);
  const backup = readdirSync(folder).findLast((name) => name.endsWith('.backup'));
  expect([runCount(db), runCount(new Database(join(folder, backup)))]).toEqual([0, runs]);
});

test('a store from a newer program is refused untouched', async () => {
  const folder = folderWithFormat(MIGRATIONS.length);
  const db = new Database(storePath(folder));
  db.exec('PRAGMA user_version = 999');
  db.close();
  const bytes = readFileSync(db.path);
  const { status, stderr } = await rotabend(['serve', '--port', '0', '--data', folder]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('newer rotabend')]);
  expect(readFileSync(db.path).equals(bytes)).toBe(true);
});
