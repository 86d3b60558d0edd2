import { chooseColumns } from './columns.ts';
import { readDetails } from './details.ts';
import { withDoubts } from './doubts.ts';
import { type Column, columnLetter, excerpt, type Grid } from './grid.ts';
import { readLives } from './lives.ts';
import { readOutcomes, runoutLimit } from './outcomes.ts';
import { resultLines, withCommentsSettled } from './result-lines.ts';
import { readStresses } from './stresses.ts';
import { findTable } from './table.ts';
import type { Context, Reading } from './types.ts';
import { assumption, refusal, rowList } from './wording.ts';

const GLIMPSE = { rows: 12, columns: 30 };

const titleOf = (column: Column) => column.heading || columnLetter(column.index);

function withoutSkipped(grid: Grid, { options, assumptions }: Context): Grid {
  const skipped = new Set(options.skipRows);
  const rows = grid.lines.map(({ row }) => row).filter((row) => skipped.has(row));
  if (rows.length > 0) assumptions.push(assumption('rows-skipped', rowList(rows)));
  return { ...grid, lines: grid.lines.filter(({ row }) => !skipped.has(row)) };
}

/** From cells to specimens, whatever kind of file the cells came from. */
export function readGrid(grid: Grid, context: Context): Reading {
  const { glimpse, assumptions } = context;
  if (grid.lines.length === 0) throw refusal('file-empty');
  glimpse.firstRows = grid.lines.slice(0, GLIMPSE.rows).map(({ row, cells, commentMark = '' }) => ({
    row,
    cells: cells.slice(0, GLIMPSE.columns).map((cell, index) => excerpt(index === 0 ? commentMark + cell : cell)),
  }));

  const found = withCommentsSettled(findTable(withoutSkipped(grid, context), context.options.headerRow), context);
  glimpse.columns = found.columns.map(({ index, heading }) => ({
    letter: columnLetter(index),
    heading: excerpt(heading),
  }));
  if (found.header.length === 0) assumptions.push(assumption('no-header'));
  const layout = chooseColumns(found, context);
  const table = { ...found, lines: resultLines(found, layout, context) };
  if (table.lines.length === 0 && !table.isExport && found.lines.length > 0) throw refusal('no-results');

  const { stresses, inMPa } = readStresses(table, layout.stress, context);
  const lives = readLives(table, layout.cycles, context);
  const results = table.lines.map((line, index) => ({
    line,
    stress: stresses[index] ?? 0,
    cycles: null,
    atLeast: false,
    ...lives[index],
  }));
  const outcomes = results.length > 0 ? readOutcomes(table, layout, results, context) : [];
  const limit = runoutLimit(table, results, outcomes, context);
  const asRead = readDetails(table, layout, context).flatMap((details, index) => {
    const [result, outcome] = [results[index], outcomes[index]];
    return result && outcome ? [{ ...details, stress: result.stress, cycles: result.cycles, outcome }] : [];
  });
  const rows = withDoubts(asRead, table, layout, context);
  const columns = {
    stress: titleOf(layout.stress),
    cycles: layout.cycles && titleOf(layout.cycles),
    outcome: layout.outcomes.map(titleOf),
    label: layout.label && titleOf(layout.label),
  };
  return { rows, inMPa, limit, columns, assumptions, campaign: null };
}
