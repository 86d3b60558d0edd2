import { createReadStream } from 'node:fs';
import { byteLimitOf } from '../../datasets/limits.ts';
import type { ReadOptions } from '../../datasets/read/options.ts';
import { readDataset } from '../../datasets/read/read-dataset.ts';
import type { Reading, ReadResult } from '../../datasets/read/types.ts';
import type { Assumption, Obstacle } from '../../datasets/read/wording.ts';
import { Refusal } from '../../refusal.ts';
import { asFlags, flagFor } from './read-flags.ts';
import { printable } from './terminal.ts';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder. Name a file in it.',
  EACCES: 'you may not read this file.',
};

/** Stops just past the limit, so that an endless stream is refused too. */
async function bytesOf(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > byteLimitOf(Buffer.concat(chunks, 100))) break;
    }
  } catch (error) {
    const fault = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    throw fault ? new Refusal(404, 'cannot-read', `${path}: ${fault}`) : error;
  }
  return Buffer.concat(chunks);
}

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

/** `-` is standard input. A question becomes a refusal that lists the flags which answer it. */
export async function readFile(path: string, options: ReadOptions): Promise<ReadResult & { reading: Reading }> {
  const result = await readDataset(await bytesOf(path), options);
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
