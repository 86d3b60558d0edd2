// Measures how often the R90C90 design curve is really below the 10 % life, and prints the table of docs/statistics.md.
import { parseArgs } from 'node:util';
import { measureCoverage } from './measure.ts';
import { nameOf, settings } from './settings.ts';

const TARGET = 0.88;

const { values } = parseArgs({
  options: {
    campaigns: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
  },
});
const chosen = settings.filter((setting) => new RegExp(values.only).test(nameOf(setting)));
const percent = (share: number, digits = 0) => (100 * share).toFixed(digits);
const missed: string[] = [];

console.log('| model | data | specimens | run-outs % | not identifiable % | withheld % | coverage % | failing % |');
console.log('|---|---|--:|--:|--:|--:|---|--:|');
for (const setting of chosen) {
  // The lines and the staircase are cheap, and their coverage is nearest the target, so they get more campaigns.
  const slow = setting.model === 'auto' || setting.model.endsWith('-limit');
  const campaigns = Number(values.campaigns) * (slow ? 1 : 5);
  const result = measureCoverage(setting, campaigns, 1000 * Number(values.seed) + settings.indexOf(setting));
  const cells = [
    nameOf(setting),
    percent(result.runouts),
    percent(result.unidentifiable),
    result.withheld.map((share) => percent(share)).join(', '),
    result.covered.map((share) => (share === null ? 'withheld' : percent(share, 1))).join(', '),
    percent(result.typicalFailed, 1),
  ];
  console.log(`| ${cells.join(' | ')} |`);
  if (!result.covered.every((share) => share === null || share >= TARGET)) missed.push(nameOf(setting));
}

if (chosen.length === 0) console.error(`No setting matches "${values.only}".`);
if (missed.length > 0) console.error(`Below ${percent(TARGET)} %:\n${missed.join('\n')}`);
process.exitCode = missed.length > 0 || chosen.length === 0 ? 1 : 0;
