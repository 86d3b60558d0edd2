import { describe, expect, it, onTestFinished } from 'vitest';
import { seed, serve } from '../server/influx/support.ts';
import { expectAccessible, openPage, screenshot } from '../support/browser.ts';
import { startFaultProxy } from '../support/fault-proxy.ts';
import { startReceiver } from '../support/receiver.ts';
import { hasTools } from '../support/tools.ts';
import { press } from './dashboard/bench.ts';

describe.runIf(hasTools('chromium'))('the integrations in Settings', () => {
  it('set and test a webhook, and show and retry what InfluxDB rejected', async () => {
    const [receiver, influx] = await Promise.all([startReceiver(), startFaultProxy(0)]);
    onTestFinished(() => influx.close());
    influx.fault = () => 401;
    const label = '<img onerror=1> Aço';
    const service = await serve(`${influx.url}/lab`, seed({ runs: [{ specimen: { label, diameterMm: 6 } }] }));
    const page = await openPage(`${service.url}/#/settings`);

    await press(page, 'Set a webhook');
    await page.getByLabel('Address').fill(receiver.url);
    await expectAccessible(page);
    await screenshot(page, 'webhook');
    await press(page, 'Save');
    await press(page, 'Send a test');
    await page.getByText('The test was delivered.').waitFor();
    expect(receiver.requests).toMatchObject([{ headers: { title: 'rotabend: test' } }]);
    receiver.answer = () => 404;
    await press(page, 'Send a test');
    await page.getByText('it answered 404').waitFor();

    await page.getByText('Refusing data', { exact: true }).waitFor();
    influx.fault = () => ({ status: 400, body: '{"error":"partial write: points beyond retention policy dropped=1"}' });
    await page.getByRole('row').filter({ hasText: 'beyond retention' }).getByRole('link', { name: label }).waitFor();
    await expectAccessible(page);
    await screenshot(page, 'integrations');
    influx.fault = () => 204;
    await press(page, 'Retry rejected points');
    await page.getByRole('table', { name: 'Points rejected' }).waitFor({ state: 'detached' });
    expect((await service.get('/api/health')).influx).toMatchObject({ state: 'ok', rejected: 0 });
  });
});
