// Writes the fixture of the current store format, with what the API says of it: npx tsx test/server/store/make-fixture.ts
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MIGRATIONS } from '../../../server/store/migrations.ts';
import { openStoreToRead } from '../../../server/store/store.ts';
import { removeScratch } from '../../support/cli.ts';
import { startService } from '../../support/service.ts';

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');

const service = await startService({ args: ['--sim-speed', '100000'] });
const { id: campaignId } = await service.campaign({ batch: 'Aço ø6' });
const runs = [];
for (const [index, targetStressMPa] of [520, 460, 410, 200].entries()) {
  runs.push(
    await service.runSpecimen(campaignId, { targetStressMPa, specimen: { label: `F-${index}`, diameterMm: 6.4 } }),
  );
}
const [{ id: firstId }] = runs;
await service.command(firstId, 'corrections', { diameterMm: 6.38, reason: 'measured again', by: 'night shift' });
await service.post(`/api/runs/${firstId}/notes`, { text: 'Beach marks\nfrom one origin' });
await service.send('POST', `/api/runs/${firstId}/photos`, PNG_SIGNATURE, { 'content-type': 'image/png' });
runs.push(await service.prepare(campaignId, { retestOf: runs[3].id }));
await service.post('/api/accounts', { name: 'bench', password: 'a fixture password', role: 'admin' });
await service.post('/api/tokens', { name: 'grafana', role: 'viewer' });
await service.stop();

const reader = await startService({ dataFolder: service.dataFolder });
const runPaths = runs.flatMap(({ id }) => ['', '/history', '/telemetry'].map((part) => `/api/runs/${id}${part}`));
const answers = {};
for (const path of [`/api/campaigns/${campaignId}`, '/api/accounts', '/api/tokens', ...runPaths]) {
  // Neither the link's state nor the wording of a message is stored.
  answers[path] = JSON.parse(JSON.stringify(await reader.get(path)), (key, value) =>
    key === 'inContact' || key === 'message' ? undefined : value,
  );
}
await reader.stop();

const folder = join(import.meta.dirname, 'fixtures');
const base = join(folder, `format-${MIGRATIONS.length}`);
mkdirSync(folder, { recursive: true });
rmSync(`${base}.sqlite`, { force: true });
openStoreToRead(service.dataFolder).db.copyTo(`${base}.sqlite`);
writeFileSync(`${base}.json`, `${JSON.stringify(answers, null, 1)}\n`);
removeScratch();
