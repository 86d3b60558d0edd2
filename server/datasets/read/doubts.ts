import type { Outcome } from '../../runs/run.ts';
import type { Layout } from './columns.ts';
import { type Column, cellAt, excerpt, folded, type Line } from './grid.ts';
import { SURVIVAL } from './headings.ts';
import { tick } from './outcome-words.ts';
import type { Table } from './table.ts';
import { type Assumption, assumption, rowList } from './wording.ts';

const DOUBT = /\b(grips?|garras?|mordazas?|invalid[oa]?|discard\w*|descart\w*|exclu\w+|einspann\w+|ungultig)\b/;
const VALIDITY = /^(valid[oa]?|gultig)\W*$/;

function castsDoubt(line: Line, column: Column, outcome: Outcome | undefined): boolean {
  if (outcome === 'invalid') return false;
  const cell = cellAt(line, column);
  if (VALIDITY.test(folded(column.heading))) return tick(cell) === false;
  return DOUBT.test(folded(cell)) || (outcome === 'fracture' && SURVIVAL.test(folded(cell)));
}

/** A remark such as "broke in the grip" is a person's to judge, so the row is read and pointed out. */
export function doubts(table: Table, layout: Layout, outcomes: Outcome[]): Assumption[] {
  if (table.isExport) return [];
  const taken = [layout.stress, layout.cycles, layout.label, ...layout.outcomes];
  const others = table.columns.filter((column) => !taken.includes(column));
  const found = table.lines.flatMap((line, index) => {
    const column = others.find((other) => castsDoubt(line, other, outcomes[index]));
    return column ? [{ row: line.row, text: excerpt(`${column.heading}: ${cellAt(line, column)}`) }] : [];
  });
  return found
    .slice(0, 1)
    .map(({ text }) => assumption('rows-in-doubt', { ...rowList(found.map(({ row }) => row)), text }));
}
