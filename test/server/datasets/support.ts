import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { ReadOptions } from '../../../server/datasets/read/options.ts';
import { readDataset } from '../../../server/datasets/read/read-dataset.ts';

export const fixture = (name: string) => fileURLToPath(new URL(`./fixtures/${name}`, import.meta.url));

export const HOSTILE_TEXTS = [
  '=1+1',
  '+1',
  '-2+3',
  '@SUM(A1)',
  '\t=1+1',
  "'=1+1",
  "'quoted'",
  'a;=1+1',
  'say "hi"',
  '"',
  'two\nlines',
  'x\r\n400,91000,fracture',
  '<img src=x onerror=alert(1)>',
  'Aço ø6',
  'a b,c=d\\',
  ' padded ',
  '#12',
  '// 7',
  'Total',
  '007',
  '_x000D_ & \x1b[31m',
  '試験 👩‍🔬',
];

/** A plain `stress,cycles,outcome` file, split with no help from the reader. */
export const plainResults = (path: string) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','))
    .map(([stress, cycles, outcome]) => [
      Number(stress),
      cycles ? Number(cycles) : null,
      outcome.replace('failure', 'fracture'),
    ]);

export async function read(content: string | Uint8Array, options: ReadOptions = {}) {
  const result = await readDataset(content, options);
  if (result.status !== 'read') throw new Error(JSON.stringify(result.question ?? result.refusal));
  const { rows, assumptions } = result.reading;
  return {
    ...result.reading,
    results: rows.map((row) => [row.stress, row.cycles, row.outcome]),
    codes: assumptions.map(({ code }) => code),
  };
}

/** The question or refusal that a file meets. */
export async function obstacle(content: string | Uint8Array, options: ReadOptions = {}) {
  const result = await readDataset(content, options);
  if (result.status === 'read') throw new Error(`It was read: ${JSON.stringify(result.reading)}`);
  return result.question ?? result.refusal;
}
