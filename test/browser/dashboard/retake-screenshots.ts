// Retakes the pictures in docs/images from the built service: npx tsx test/browser/dashboard/retake-screenshots.ts
import { fileURLToPath } from 'node:url';
import { launchChromium, VIEWPORTS } from '../../support/chromium.ts';
import { removeScratch } from '../../support/cli.ts';
import { startService, until } from '../../support/service.ts';

const SAMPLE_RUNS = 15;

const service = await startService({ args: ['--sim-speed', '200'] });
const browser = await launchChromium();
try {
  await service.connected();
  const { id } = await service.post('/api/campaigns/sample');
  const results = async () => (await service.get('/api/runs?state=finished')).total;
  await until(async () => (await results()) === SAMPLE_RUNS, 'the sample campaign', 300_000);

  const page = await browser.newPage({ viewport: VIEWPORTS.desktop, locale: 'en-GB' });
  async function take(name: string, height: number) {
    await page.setViewportSize({ width: VIEWPORTS.desktop.width, height });
    await page.mouse.move(0, 0);
    await page.evaluate('document.fonts.ready');
    await page.screenshot({ path: fileURLToPath(new URL(`../../../docs/images/${name}.png`, import.meta.url)) });
  }

  await page.goto(`${service.url}/#/campaigns/${id}`);
  await page.locator('[data-series=median]').first().waitFor();
  await take('campaign', 1000);

  await page.getByRole('link', { name: 'Next specimen' }).click();
  await page.getByLabel('Measured diameter').fill('6.38');
  await page.getByLabel('Wanted stress').fill('270');
  await page
    .getByText(/^(269|270)(\.\d)?\sMPa/)
    .first()
    .waitFor();
  for (const box of await page.locator('.checklist input').all()) await box.check();
  await take('next-specimen', 900);

  await page.getByLabel('Fast-forward').uncheck();
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('button', { name: 'Last 1 min' }).waitFor({ timeout: 120_000 });
  await take('run', 1134);
} finally {
  await browser.close();
  await service.stop();
  removeScratch();
}
