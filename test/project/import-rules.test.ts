import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';

function check(file: string, code: string) {
  const root = scratchFolder();
  for (const room of ['rigs', 'firmware-bridge', 'server', 'dashboard', dirname(file)]) {
    mkdirSync(join(root, room), { recursive: true });
  }
  writeFileSync(join(root, file), code);
  return spawnSync(process.execPath, ['.ci/check-imports.mjs', root], { encoding: 'utf8' });
}

test.each([
  ['rigs/a.ts', "import { readFileSync } from 'node:fs';"],
  ['server/fatigue/a.ts', "import type { Rig } from '../../rigs/rig.ts';"],
  ['firmware-bridge/a.ts', "import {\n  openStore,\n} from '../server/store/store.ts';"],
  ['server/a.ts', "await import('../dashboard/main.tsx');"],
  ['dashboard/a.tsx', "export { openStore } from '../server/store/store.ts';"],
])('%s may not say %s', (file, code) => {
  expect(check(file, code)).toMatchObject({ status: 1, stdout: expect.stringContaining(`${file} may not import`) });
});

test('the dashboard may import types of the service, and pure code', () => {
  const code = "import type { Run } from '../server/api/types.ts';\nimport { plateChanges } from '../rigs/plates.ts';";
  expect(check('dashboard/a.tsx', code).status).toBe(0);
});
