import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readTarget } from '../../../server/influx/target.ts';
import { rotabend, scratchFolder } from '../../support/cli.ts';
import { startFaultProxy } from '../../support/fault-proxy.ts';
import { startInfluxd } from '../../support/influxd.ts';
import { hasTools } from '../../support/tools.ts';
import { drained, influxWhen, seed, serve } from './support.ts';

function fileOf(text: string): string {
  const path = join(scratchFolder(), 'secret');
  writeFileSync(path, text);
  return path;
}

describe('the address and credentials', () => {
  it.each(['http://me:hunter2@127.0.0.1:1/lab', 'http://127.0.0.1:1/lab?p=hunter2', 'me:hunter2@127.0.0.1'])(
    'refuses %s without repeating it',
    async (url) => {
      const { status, stdout, stderr } = await rotabend([
        'serve',
        '--port=0',
        '--data',
        scratchFolder(),
        '--influx',
        url,
      ]);
      expect([status, stderr]).toEqual([1, expect.stringContaining('ROTABEND_INFLUX_PASSWORD')]);
      expect(stdout + stderr).not.toContain('hunter2');
    },
  );

  it.each(['', '127.0.0.1:1/lab', 'http://127.0.0.1:1', 'ftp://127.0.0.1:1/lab', 'http://127.0.0.1:1/a%22b'])(
    'refuses "%s"',
    (url) => expect(() => readTarget(url)).toThrow('ends in the database'),
  );

  it("tells a proxy's path from the database", () => {
    expect(readTarget('https://127.0.0.1:1/influx/a%C3%A7o/')).toMatchObject({
      serverUrl: 'https://127.0.0.1:1/influx',
      database: 'aço',
    });
  });

  it.each([
    [{ USER: 'bench' }, 'Set both'],
    [{ TOKEN: 'a', PASSWORD: 'b' }, 'not both'],
    [{ TOKEN: 'two words' }, 'no token has'],
    [{ TOKEN_FILE: '/no/such/file' }, 'cannot be read'],
    [{ CA_FILE: import.meta.filename }, 'PEM'],
  ])('refuses %o', (variables, words) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(`ROTABEND_INFLUX_${name}`, value);
    expect(() => readTarget('http://127.0.0.1:1/lab')).toThrow(words);
  });

  it('sends a token from a file, and hides it even where the server repeats it', async () => {
    const proxy = await startFaultProxy(0);
    onTestFinished(() => proxy.close());
    proxy.fault = ({ headers }) => ({ status: 401, body: JSON.stringify({ message: `bad ${headers.authorization}` }) });
    const service = await serve(`${proxy.url}/lab`, { env: { ROTABEND_INFLUX_TOKEN_FILE: fileOf('s3cret==\n') } });
    expect((await influxWhen(service, ({ state }) => state === 'refused')).problem).toContain('401 bad Token ***.');
    await service.stop();
    expect(service.output()).not.toContain('s3cret');
  });
});

describe.runIf(hasTools('influxd', 'openssl'))('an InfluxDB with TLS and users', () => {
  it('is trusted only with its authority, and written to by a user who may do nothing else', async () => {
    const [certFile, keyFile] = [fileOf(''), fileOf('')];
    const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-out', certFile, '-keyout', keyFile], { stdio: 'ignore' });
    const influxd = await startInfluxd({ auth: true, tls: { certFile, keyFile, ca: readFileSync(certFile, 'utf8') } });
    onTestFinished(() => influxd.stop());
    const password = 'p@ss: wörd';
    await influxd.client.createUser('bench', password);
    const url = `${influxd.url}/lab`;
    const { dataFolder } = seed();
    const trusting = { ROTABEND_INFLUX_CA_FILE: certFile, ROTABEND_INFLUX_USER: 'bench' };

    const pull = async (env) => (await rotabend(['pull', '--influx', url, '--data', dataFolder], env)).stderr;
    expect(await pull({})).toContain('ROTABEND_INFLUX_CA_FILE');
    expect(await pull({ ...trusting, ROTABEND_INFLUX_PASSWORD: 'wrong' })).toContain('401');

    const env = { ...trusting, ROTABEND_INFLUX_PASSWORD_FILE: fileOf(`${password}\n`) };
    const service = await serve(url, { dataFolder, env });
    expect((await influxWhen(service, ({ state }) => state === 'refused')).problem).toContain('could not be created');
    await influxd.client.createDatabase('lab');
    await influxd.client.grantPrivilege('bench', 'WRITE', 'lab');
    await drained(service);
    expect(await influxd.query('lab', 'SELECT cycles FROM result')).toMatchObject([{ cycles: 123_456 }]);
    expect(service.output()).not.toContain(password);
  });
});
