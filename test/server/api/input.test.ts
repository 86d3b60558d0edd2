import { afterAll, beforeAll, expect, test } from 'vitest';
import { rotabend } from '../../support/cli.ts';
import { startService, type TestService } from '../../support/service.ts';

let service: TestService;
beforeAll(async () => {
  service = await startService();
});
afterAll(() => service.stop());

const campaign = { name: 'Steel', material: { name: '1045', ultimateMPa: 657 }, runoutCycles: 1e7 };

test.each([
  [{ ...campaign, name: '  ' }, 'name'],
  [{ ...campaign, name: 'x'.repeat(201) }, 'name'],
  [{ ...campaign, name: 'a\0b' }, 'name'],
  [{ ...campaign, runoutCycles: 0.5 }, 'runoutCycles'],
  [{ ...campaign, runoutCycles: undefined }, 'runoutCycles'],
  [{ ...campaign, material: { name: '1045', ultimateMPa: -1 } }, 'material.ultimateMPa'],
  [{ ...campaign, finnish: 'ground' }, 'finnish'],
  [[], 'body'],
])('bad input names its field and changes nothing (%#)', async (body, field) => {
  const { status, body: answer } = await service.send('POST', '/api/campaigns', body);
  expect([status, answer.error.values.field]).toEqual([400, field]);
  expect(answer.error.message).toContain(field);
  expect((await service.get('/api/campaigns')).total).toBe(0);
});

test.each([
  ['{"name": ', 'application/json', 400],
  [JSON.stringify({ notes: 'x'.repeat(2 ** 20) }), 'application/json', 413],
  [JSON.stringify(campaign), 'text/plain', 415],
  ['name=Steel', 'application/x-www-form-urlencoded', 415],
])('a body that is broken, too large or not JSON is refused in JSON (%#)', async (text, type, status) => {
  const answer = await service.send('POST', '/api/campaigns', Buffer.from(text), { 'content-type': type });
  expect(answer).toMatchObject({ status, body: { error: { code: expect.any(String), message: expect.any(String) } } });
});

test.each(['/api/runs/none', '/api/campaigns/none', '/api/rigs/none', '/api/none'])('%s is a 404', async (path) => {
  expect(await service.send('GET', path)).toMatchObject({ status: 404, body: { error: { code: 'not-found' } } });
});

test('no route answers an empty request with a server error', async () => {
  const { paths } = await service.get('/api/openapi.json');
  expect(paths['/api/runs/{id}/start'].post.requestBody.content['application/json'].schema.required).toEqual([
    'revision',
  ]);
  // Listing ports is left out: it would look at this computer's own devices.
  const routes = Object.entries(paths).filter(([path]) => !/ports|sample/.test(path));
  for (const [path, methods] of routes) {
    for (const method of Object.keys(methods).map((name) => name.toUpperCase())) {
      const { status } = await service.send(method, path.replace(/{\w+}/g, 'none'), method === 'GET' ? undefined : {});
      expect(status, `${method} ${path}`).toBeLessThan(500);
    }
  }
});

test('a second service is refused on the same folder, and on the same port', async () => {
  const sameFolder = await rotabend(['serve', '--port', '0', '--data', service.dataFolder]);
  expect([sameFolder.status, sameFolder.stderr]).toEqual([1, expect.stringContaining('already using')]);
  const samePort = await rotabend([
    'serve',
    '--port',
    new URL(service.url).port,
    '--data',
    `${service.dataFolder}/other`,
  ]);
  expect([samePort.status, samePort.stderr]).toEqual([1, expect.stringContaining('--port')]);
});
