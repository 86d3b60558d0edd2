import { readFileSync } from 'node:fs';
import type { TestService } from '../../support/service.ts';

const fixture = (name: string) => readFileSync(new URL(`../datasets/fixtures/${name}`, import.meta.url), 'utf8');

/** 27 fractures and 13 run-outs, with a fatigue limit near 320 MPa. */
export const STEEL = fixture('steel.csv');
export const STAIRCASE = fixture('staircase.csv');

export const HOSTILE = `<script>alert(1)</script></text><image href="x" onerror="alert(1)"/>&amp;`;

/** The steel, and one result of each kind that a fit leaves out or censors. */
export const MIXED = [
  'specimen,stress_mpa,cycles,outcome,confirmed,simulated,reason,excluded_reason,run_id,retest_of',
  ...STEEL.trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row, index) => `S-${index + 1},${row},true,false,,,r${index + 1},`),
  'Unseen,410,150000,fracture,false,false,,,u,',
  'Grip,400,21000,invalid,true,false,Broke in the grip,,g,',
  'Scratched,360,40000,fracture,true,false,,Tool mark,s,',
  'Again,460,90000,fracture,true,false,,,a,r40',
  'Cut short,365,120000,stopped,true,false,Power cut,,c,',
].join('\n');

/** The same lives at stresses divided by `factor`, as a notch with that Kf would give. */
export const weakened = (csv: string, factor: number) =>
  csv.replace(/^[\d.]+/gm, (stress) => String(Number(stress) / factor));

/** Scatter about a straight line, the same at every call. */
export const manyResults = (count: number) =>
  [
    'stress,cycles,outcome',
    ...Array.from({ length: count }, (_, index) => {
      const stress = 300 + ((index * 37) % 200);
      const scatter = 0.15 * (Math.sin(index * 12.99) + Math.sin(index * 78.23) + Math.sin(index * 3.7));
      const cycles = Math.round(5e6 * (stress / 300) ** -9 * 10 ** scatter);
      return cycles < 1e7 ? `${stress},${cycles},failure` : `${stress},10000000,runout`;
    }),
  ].join('\n');

export async function importCampaign(service: TestService, text: string, settings = {}): Promise<string> {
  const { id } = await service.campaign(settings);
  await service.post('/api/imports', { text, campaignId: id, fileName: 'results.csv' });
  return id;
}
