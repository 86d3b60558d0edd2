import { byteLimitOf } from '../../datasets/limits.ts';
import type { ReadOptions } from '../../datasets/read/options.ts';
import { readDataset } from '../../datasets/read/read-dataset.ts';
import type { Reading, ReadResult } from '../../datasets/read/types.ts';
import type { Assumption, Obstacle } from '../../datasets/read/wording.ts';
import { Refusal } from '../../refusal.ts';
import { printable } from '../../terminal.ts';
import { readInput } from '../read-input.ts';
import { asFlags, flagFor } from './read-flags.ts';

function asRefusal(path: string, obstacle: Obstacle): Refusal {
  const { code, message, values, option } = obstacle.status === 'question' ? obstacle.question : obstacle.refusal;
  const said = printable(`${path}: ${message}`);
  if (obstacle.status === 'refused') {
    const hint = option === 'skipRows' ? asFlags({ skipRows: [Number(values.row)] }) : option && flagFor(option);
    return new Refusal(422, code, hint ? `${said} (${hint})` : said, values);
  }
  const answers = obstacle.question.answers.map(({ label, options }) => {
    const flags = asFlags(options);
    return printable(flags.includes(label) ? `  ${flags}` : `  ${flags}   (${label})`);
  });
  return new Refusal(422, code, [said, 'Answer with one of:', ...answers].join('\n'), values);
}

/** A question becomes a refusal that lists the flags which answer it. */
export async function readFile(path: string, options: ReadOptions): Promise<ReadResult & { reading: Reading }> {
  const result = await readDataset(await readInput(path, byteLimitOf), options);
  if (result.status !== 'read') throw asRefusal(path, result);
  return result;
}

export const withFlag = ({ message, option }: Assumption) => (option ? `${message} (${flagFor(option)})` : message);

export function columnsTaken({ columns }: Reading): string {
  const taken = {
    stress: columns.stress,
    life: columns.cycles,
    outcome: columns.outcome.join('" and "'),
    label: columns.label,
  };
  const named = Object.entries(taken).filter(([, heading]) => heading);
  return `Columns: ${named.map(([role, heading]) => `${role} "${heading}"`).join(', ')}`;
}
