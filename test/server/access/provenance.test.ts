import { once } from 'node:events';
import { connect } from 'node:net';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkProvenance, needsSignIn } from '../../../server/access/provenance.ts';
import { startService, type TestService } from '../../support/service.ts';
import { watchLab } from '../../support/viewer.ts';

let service: TestService;
beforeAll(async () => {
  service = await startService();
});
afterAll(() => service.stop());

/** By hand, since fetch will not set Host. */
async function statusOf(headers: Record<string, string>, { path = '/api/rigs', version = '1.1' } = {}) {
  const { host, port } = new URL(service.url);
  const lines = Object.entries({ Host: host, Connection: 'close', ...headers }).map((pair) => pair.join(': '));
  const socket = connect(Number(port), '127.0.0.1');
  socket.write([`GET ${path} HTTP/${version}`, ...lines, '', ''].join('\r\n'));
  const [reply] = await once(socket, 'data');
  socket.destroy();
  return Number(String(reply).split(' ')[1]);
}

test('its own pages and local scripts are let in', async () => {
  expect(await statusOf({})).toBe(200);
  expect(await statusOf({ Origin: service.url })).toBe(200);
  expect(await statusOf({ Host: 'localhost:9000', Origin: 'http://localhost:9000' })).toBe(200);
  expect(await statusOf({ 'Sec-Fetch-Site': 'cross-site' }, { path: '/' })).toBe(200);
});

test.each([
  { Host: 'rebound.example' },
  { Host: '127.0.0.1.rebound.example' },
  { Host: 'rebound.example@localhost' },
  { Origin: 'https://foreign.example' },
  { Origin: 'http://127.0.0.1:1' },
  { Origin: 'null' },
  { 'Sec-Fetch-Site': 'cross-site' },
  { 'X-Forwarded-For': '192.0.2.7' },
  { Forwarded: 'for=192.0.2.7' },
])('%o is refused, on a route and on the socket', async (headers) => {
  expect(await statusOf(headers)).toBe(403);
  await expect(watchLab(service.url, headers)).rejects.toThrow();
});

test('a proxy that adds no header is known by its HTTP version', async () => {
  expect(await statusOf({}, { version: '1.0' })).toBe(403);
});

test('any address but loopback needs sign-in, and answers to addresses but not to strange names', () => {
  const hosts = ['127.0.0.1', 'localhost', '::1', '0.0.0.0', '::', '192.0.2.7', '127.example', ''];
  expect(hosts.filter((host) => !needsSignIn({ host, publicUrls: [] }))).toEqual(['127.0.0.1', 'localhost', '::1']);
  const check = (host: string) => () =>
    checkProvenance({ headers: { host }, httpVersion: '1.1' }, { host: '0.0.0.0', publicUrls: [] });
  expect(check('192.0.2.7:8420')).not.toThrow();
  expect(check('rebound.example:8420')).toThrow(/--public-url/);
});
