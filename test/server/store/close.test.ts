import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { storePath } from '../../../server/store/data-folder.ts';
import { openStore, openStoreToRead } from '../../../server/store/store.ts';
import { scratchFolder } from '../../support/cli.ts';

test('the one file of a closed store holds everything', () => {
  const [folder, elsewhere] = [scratchFolder(), scratchFolder()];
  const store = openStore(folder);
  store.campaigns.save({ id: 'steel', name: 'Steel', material: { name: 'Steel' }, batch: '' });
  store.db.close();
  copyFileSync(storePath(folder), storePath(elsewhere));
  expect(openStoreToRead(elsewhere).campaigns.get('steel').name).toBe('Steel');
});
