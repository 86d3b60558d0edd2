import { CHOICES, type Choice } from './choices.ts';
import { type Column, cellAt, columnName, excerpt, folded, type Line, locate } from './grid.ts';
import { type WrittenNumber, writtenNumber } from './number-text.ts';
import type { Table } from './table.ts';
import type { Context } from './types.ts';
import { assumption, question, refusal } from './wording.ts';

type Mark = Choice<'decimal'>;
type Ambiguous = WrittenNumber & Record<Mark, number>;

interface NumberCell extends Pick<WrittenNumber, 'atLeast' | 'unit'> {
  value: number;
}

const NOT_RECORDED = /^(|[-–—]+|n\/?a|n\.a\.)$/;

const isAmbiguous = (number: WrittenNumber | null): number is Ambiguous =>
  number !== null && number.point !== null && number.comma !== null && number.point !== number.comma;

const other = (mark: Mark): Mark => (mark === 'point' ? 'comma' : 'point');
const largerUnder = ({ point, comma }: Ambiguous): Mark => (Math.abs(point) > Math.abs(comma) ? 'point' : 'comma');

/** The decimal mark that these numbers prove, if they prove one and not the other. */
function provenMark(numbers: (WrittenNumber | null)[]): Mark | undefined {
  const point = numbers.some((number) => number?.comma === null);
  const comma = numbers.some((number) => number?.point === null);
  if (point === comma) return undefined;
  return point ? 'point' : 'comma';
}

/** A mark borrowed from other columns is not trusted where it puts a number far from its neighbours. */
function fitsNeighbours(sample: Ambiguous, mark: Mark, numbers: (WrittenNumber | null)[]): boolean {
  const plain = numbers.flatMap((number) =>
    number && !isAmbiguous(number) ? [number.point ?? number.comma ?? 0] : [],
  );
  const distance = (value: number) => Math.min(...plain.map((neighbour) => Math.abs(Math.log(value / neighbour))));
  return !(distance(sample[mark]) > distance(sample[other(mark)]));
}

function settleMark(table: Table, numbers: (WrittenNumber | null)[], whole: boolean): Mark | undefined {
  const samples = numbers.filter(isAmbiguous);
  const [sample] = samples;
  if (!sample) return 'point';
  const asThousands = largerUnder(sample);
  if (samples.some((number) => largerUnder(number) !== asThousands)) return undefined;
  // An export never groups thousands, so only a spreadsheet that saved it again can have grouped its counts.
  if (table.isExport) return whole ? asThousands : other(asThousands);

  const inColumn = provenMark(numbers.filter((number) => !number?.scaled));
  if (inColumn) return inColumn;
  const everyNumber = table.lines.flatMap((line) => line.cells.map(writtenNumber));
  const inFile =
    provenMark(everyNumber) ?? (table.separator === 'comma' && asThousands === 'comma' ? 'point' : undefined);
  if (whole) return (inFile ?? asThousands) === asThousands ? asThousands : undefined;
  return inFile && fitsNeighbours(sample, inFile, numbers) ? inFile : undefined;
}

function numberIn(line: Line, column: Column): WrittenNumber | null {
  const cell = cellAt(line, column);
  const number = writtenNumber(cell);
  if (number || NOT_RECORDED.test(folded(cell))) return number;
  throw refusal('not-a-number', locate(line, column));
}

/**
 * One entry a line, null where nothing was recorded. "1.234" reads two ways, so it takes the mark that the rest of the
 * column or file proves, or else is asked about. `whole` says that the column holds counts.
 */
export function readNumbers(table: Table, column: Column, whole: boolean, context: Context): (NumberCell | null)[] {
  const numbers = table.lines.map((line) => numberIn(line, column));
  const settled = context.options.decimal ?? settleMark(table, numbers, whole);
  const at = numbers.findIndex(isAmbiguous);
  const [line, sample] = [table.lines[at], numbers[at] ?? null];
  if (line && isAmbiguous(sample)) {
    const { point, comma } = sample;
    if (!settled) throw question('which-decimal', { ...locate(line, column), point, comma }, CHOICES.decimal);
    const text = excerpt(cellAt(line, column));
    const isEvident = table.isExport || (table.separator === 'comma' && Number(text) === sample[settled]);
    const values = { column: columnName(column), text, value: sample[settled] };
    if (!isEvident) context.assumptions.push(assumption('number-read-as', values));
  }
  return numbers.map((number) => {
    const value = number && (number[settled ?? 'point'] ?? number.point ?? number.comma);
    return number && value !== null ? { value, atLeast: number.atLeast, unit: number.unit } : null;
  });
}
