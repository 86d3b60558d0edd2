import { describe, expect, it } from 'vitest';
import { startReceiver } from '../../support/receiver.ts';
import { until } from '../../support/service.ts';
import { serve } from '../influx/support.ts';

const LABEL = 'Aço <!channel> & "6"';

async function setUp(webhook = {}) {
  const [receiver, service] = await Promise.all([startReceiver(), serve()]);
  const save = (changes) => service.send('PUT', '/api/webhook', { format: 'json', simulated: true, ...changes });
  await save({ url: receiver.url, ...webhook });
  const campaign = await service.campaign();
  const breakOne = (label = LABEL) => service.runSpecimen(campaign.id, { specimen: { label, diameterMm: 6.4 } });
  return { receiver, service, save, breakOne };
}

describe('the webhook', () => {
  it('tells of a fracture in each format, and of simulated runs only if asked', async () => {
    const { receiver, save, breakOne } = await setUp({ simulated: false, token: 'tk_1' });
    await breakOne('Untold');
    const told = [];
    for (const format of ['json', 'slack', 'ntfy']) {
      await save({ format });
      const run = await breakOne();
      told.push({ run, ...(await until(() => receiver.requests[told.length])) });
    }
    const [json, slack, ntfy] = told;
    expect(JSON.parse(json.body)).toMatchObject({
      kind: 'finished',
      rig: { id: 'simulator' },
      run: { id: json.run.id, specimen: LABEL, outcome: 'fracture', cycles: json.run.cycles, simulated: true },
    });
    expect(JSON.parse(slack.body).text).toContain('Aço &lt;!channel&gt; &amp; "6", simulated: The specimen broke');
    expect(ntfy.body).toContain(`${LABEL}, simulated: The specimen broke`);
    expect(ntfy.headers).toMatchObject({ title: 'rotabend: a run has ended', authorization: 'Bearer tk_1' });
  });

  it('keeps an alert through a crash, and lets no refused one block another', async () => {
    const { receiver, service, breakOne } = await setUp();
    receiver.answer = ({ body }) => (body.includes('Refused') ? 400 : 200);
    await breakOne('Refused');
    await breakOne('Taken');
    await until(() => receiver.requests.some(({ status }) => status === 200));
    await until(async () => (await service.get('/api/webhook')).pending === 1);
    await service.stop('SIGKILL');
    receiver.answer = () => 200;
    const again = await serve(undefined, { dataFolder: service.dataFolder });
    await until(async () => (await again.get('/api/webhook')).pending === 0);
    const taken = receiver.requests.filter(({ status }) => status === 200).map(({ body }) => JSON.parse(body));
    expect(taken.map(({ run }) => run.specimen)).toEqual(['Taken', 'Refused']);
    expect(taken[1].id).toBe(JSON.parse(receiver.requests[0].body).id);
  });

  it('tests on demand, follows no redirect and gives up on silence', async () => {
    const { receiver, service } = await setUp();
    const test = async (status) => {
      receiver.answer = () => status;
      return (await service.send('POST', '/api/webhook/test', {})).body.error?.message;
    };
    expect(await test(204)).toBeUndefined();
    expect(await test(307)).toContain('redirects are not followed');
    expect(await test(null)).toContain('no answer within 10 s');
    expect(receiver.requests.map(({ path }) => path)).toEqual(Array(3).fill('/secret-topic'));
  });

  it('shows no secret, refuses a bad address, and drops the token with the address', async () => {
    const { receiver, service, save } = await setUp({ token: 'tk_1' });
    for (const url of ['topic', 'ftp://127.0.0.1/topic']) {
      expect((await save({ url })).body.error.values.field).toBe('url');
    }
    const shown = { host: new URL(receiver.url).host, format: 'json', simulated: true, hasToken: true };
    expect(await service.get('/api/webhook')).toEqual({ webhook: shown, pending: 0, problem: null });
    expect((await save({ url: `${receiver.url}2` })).body.webhook.hasToken).toBe(false);
    await service.send('DELETE', '/api/webhook');
    expect((await service.send('POST', '/api/webhook/test', {})).body.error.code).toBe('no-webhook');
    expect(service.output()).not.toMatch(/secret-topic|tk_1/);
  });
});
