import { readFileSync } from 'node:fs';

const STEEL_CSV = readFileSync(new URL('../datasets/fixtures/steel.csv', import.meta.url), 'utf8');

/** Imports 40 made-up specimens whose fatigue strength is about 324 MPa, and gives the campaign's id. */
export async function importSteel(service, settings = {}): Promise<string> {
  const material = { name: 'Bar stock', ultimateMPa: 657, yieldMPa: 500 };
  const campaign = { name: 'Batch 7', material, runoutCycles: 1e7, ...settings };
  const imported = await service.post('/api/imports', { text: STEEL_CSV, campaign, again: true, simulated: true });
  return imported.campaignId;
}
