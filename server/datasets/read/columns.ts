// Decides which column holds what.
import { type Column, cellAt, columnIndex, columnLetter, columnName, folded, isBlank } from './grid.ts';
import { meaningOf, type Role } from './headings.ts';
import { isNumeric, writtenNumber } from './number-text.ts';
import { outcomeWord, tick } from './outcome-words.ts';
import { looksLikeResult, type Table } from './table.ts';
import type { Context } from './types.ts';
import { assumption, question, refusal } from './wording.ts';

type Optional = 'cycles' | 'label' | 'level' | 'diameter' | 'series' | 'notes' | 'confirmed' | 'simulated';

export interface Layout extends Record<Optional, Column | null> {
  stress: Column;
  /** Several where fractures and run-outs are ticked in columns of their own. */
  outcomes: Column[];
}

const listed = (columns: Column[]) => columns.map(columnName).join(', ');

function filledCells(table: Table, column: Column) {
  const results = table.lines.slice(0, 2000).filter((line) => !line.commentMark || table.isExport);
  return results.map((line) => cellAt(line, column)).filter((cell) => !isBlank(cell));
}

/** Undefined where the person made no choice, and null where they chose none. */
function chosenColumn(table: Table, name: string | undefined): Column | null | undefined {
  if (name === undefined) return undefined;
  if (name === 'none') return null;
  const byPlace = () => table.columns[/^[a-z]{1,2}$/i.test(name) ? columnIndex(name) : Number(name) - 1];
  const column = table.columns.find(({ heading }) => heading !== '' && folded(heading) === folded(name)) ?? byPlace();
  if (!column) throw refusal('no-such-column', { name, columns: listed(table.columns) });
  return column;
}

const withRole = (columns: Column[], role: Role) => columns.filter(({ heading }) => meaningOf(heading)?.role === role);

function askFor(role: 'stress' | 'cycles', among: Column[]) {
  const answers = among.map((column) => ({
    label: column.heading || columnLetter(column.index),
    options: { [`${role}Column`]: String(column.index + 1) },
  }));
  return question(`which-${role}-column`, { columns: listed(among) }, answers);
}

function byHeading(table: Table, free: Column[], role: 'stress' | 'cycles'): Column | undefined {
  const named = withRole(free, role);
  const numeric = named.filter((column) => filledCells(table, column).some(isNumeric));
  const candidates = numeric.length > 0 ? numeric : named;
  const rank = (column: Column) => meaningOf(column.heading)?.rank ?? 0;
  const best = candidates.filter((column) => candidates.every((other) => rank(other) <= rank(column)));
  if (best.length > 1) throw askFor(role, best);
  return best[0];
}

/** Columns of measurements: mostly numbers, and neither flags nor a count of the rows. */
function measuredColumns(table: Table, free: Column[]) {
  const results = { ...table, lines: table.lines.filter(looksLikeResult) };
  return free.flatMap((column) => {
    const cells = filledCells(results, column);
    const values = cells.map(writtenNumber).flatMap((n) => (n ? [Math.max(n.point ?? 0, n.comma ?? 0)] : []));
    const countsRows = values.length > 1 && values.every((value, index) => value === index + (values[0] === 0 ? 0 : 1));
    const isFlag = cells.every((cell) => tick(cell) !== null);
    const isNamed = meaningOf(column.heading) !== null;
    return values.length <= cells.length / 2 || countsRows || isFlag || isNamed ? [] : [{ column, values }];
  });
}

/** Lives spread over decades and stresses do not, so two unnamed columns can be told apart. */
function byValues(table: Table, free: Column[], known: { stress?: Column; cycles?: Column | null }) {
  const measured = measuredColumns(table, free);
  const columns = measured.map(({ column }) => column);
  const offered = columns.length > 1 ? columns : free;
  if (known.stress) {
    if (columns.length > 1) throw askFor('cycles', columns);
    return { stress: known.stress, cycles: columns[0] ?? null };
  }
  const [first, second, third] = measured;
  if (!first && free.length === 0) throw refusal('no-results');
  if (first && !second) return { stress: first.column, cycles: known.cycles ?? null };
  if (!first || !second || third || known.cycles !== undefined) throw askFor('stress', offered);
  const spread = ({ values }: typeof first) => Math.max(...values) / Math.min(...values);
  const [stress, cycles] = Math.max(...first.values) < Math.max(...second.values) ? [first, second] : [second, first];
  if (spread(stress) > spread(cycles)) throw askFor('stress', offered);
  return { stress: stress.column, cycles: cycles.column };
}

function outcomeColumns(table: Table, free: Column[], { options }: Context): Column[] {
  const wordCount = (column: Column) => filledCells(table, column).filter((cell) => outcomeWord(cell, options)).length;
  const isTicked = (column: Column) => filledCells(table, column).every((cell) => tick(cell) !== null);
  const filled = free.filter((column) => filledCells(table, column).length > 0);
  const named = withRole(filled, 'outcome');
  const understood = named.filter((column) => wordCount(column) > 0 || isTicked(column));
  if (named.length > 0) return understood.length > 0 ? understood : named.slice(0, 1);

  const unnamed = filled.filter(({ heading }) => (meaningOf(heading)?.role ?? 'notes') === 'notes');
  const isWorded = (column: Column) =>
    filledCells(table, column).some((cell) => /^f$|../.test(folded(cell)) && outcomeWord(cell, options));
  const worded = unnamed.filter(isWorded);
  if (worded.length > 0) return worded;
  const [ticked] = unnamed.filter(isTicked);
  if (!ticked?.heading) return ticked ? [ticked] : [];
  throw question('which-outcome-column', { column: columnName(ticked) }, [
    { label: 'yes', options: { outcomeColumn: String(ticked.index + 1) } },
    { label: 'no', options: { outcomeColumn: 'none' } },
  ]);
}

export const exportColumn = (table: Table, name: string) =>
  table.columns.find(({ heading }) => folded(heading) === name) ?? null;

export function chooseColumns(table: Table, context: Context): Layout {
  const { options, assumptions } = context;
  const chosen = (name: string | undefined, inExport: string) =>
    chosenColumn(table, name ?? (table.isExport ? inExport : undefined));
  const given = {
    stress: chosen(options.stressColumn, 'stress_mpa') ?? undefined,
    cycles: chosen(options.cyclesColumn, 'cycles'),
    outcome: chosen(options.outcomeColumn, 'outcome'),
    label: chosen(options.labelColumn, 'specimen'),
  };
  const taken = Object.values(given).filter((column) => column !== null && column !== undefined);
  const twice = taken.find((column, index) => taken.indexOf(column) !== index);
  if (twice) throw refusal('column-used-twice', { column: columnName(twice) });
  const free = () => table.columns.filter((column) => !taken.includes(column));
  const take = <Taken extends Column | null | undefined>(column: Taken) => {
    if (column) taken.push(column);
    return column;
  };

  // Honoured in any table, so that deleting other columns from an export does not unmark its rows.
  const marks = {
    confirmed: take(exportColumn(table, 'confirmed')),
    simulated: take(exportColumn(table, 'simulated')),
  };
  const named = {
    stress: given.stress ?? take(byHeading(table, free(), 'stress') ?? withRole(free(), 'level')[0]),
    cycles: given.cycles === undefined ? take(byHeading(table, free(), 'cycles')) : given.cycles,
  };
  const { stress, cycles } =
    named.stress && named.cycles !== undefined
      ? { stress: named.stress, cycles: named.cycles }
      : byValues(table, free(), named);
  if (!named.stress) assumptions.push(assumption('stress-column-assumed', { column: columnName(take(stress)) }));
  if (cycles && !named.cycles)
    assumptions.push(assumption('cycles-column-assumed', { column: columnName(take(cycles)) }));

  const outcomes =
    given.outcome === undefined
      ? outcomeColumns(table, free(), context).map(take)
      : given.outcome
        ? [given.outcome]
        : [];
  const first = (role: Role) => take(withRole(free(), role)[0] ?? null);
  const isText = (column: Column) => !column.heading && filledCells(table, column).some((cell) => !isNumeric(cell));
  const leadingText = () => take(free().find((column) => column.index < stress.index && isText(column)) ?? null);
  const isStressAsWritten = options.stressIs !== 'range' && (options.stressUnit ?? 'MPa') === 'MPa';
  const hasLevels = isStressAsWritten && stress === exportColumn(table, 'stress_mpa');
  const layout = {
    ...marks,
    stress,
    cycles,
    outcomes,
    label: given.label === undefined ? (first('label') ?? leadingText()) : given.label,
    level: hasLevels ? take(exportColumn(table, 'level_mpa')) : null,
    diameter: first('diameter'),
    series: first('series'),
    notes: first('notes'),
  };
  const unused = free().filter((column) => filledCells(table, column).length > 0);
  if (unused.length > 0 && !table.isExport)
    assumptions.push(assumption(layout.label ? 'columns-unused' : 'labels-not-found', { columns: listed(unused) }));
  return layout;
}
