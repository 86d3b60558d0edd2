// Sorts a table's lines into results and the rest. Whatever is set aside is named, and what cannot be placed is refused.
import { FILE_LIMITS } from '../limits.ts';
import { exportColumn, type Layout } from './columns.ts';
import {
  cellAt,
  columnName,
  excerpt,
  folded,
  isBlank,
  type Line,
  lineExcerpt,
  tableTooLarge,
  visibleText,
} from './grid.ts';
import { isNumeric } from './number-text.ts';
import { outcomeWord } from './outcome-words.ts';
import { looksLikeResult, type Table } from './table.ts';
import { swallowsRows } from './text-grid.ts';
import type { Context } from './types.ts';
import { assumption, question, refusal, rowList } from './wording.ts';

const SUMMARIES = [
  'totals?|sum|mean|average|avg|median|min|max|minimum|maximum|(std|standard|st)\\.? ?dev(iation)?',
  'soma|suma|media|mediana|promedio|minimo|maximo|desvio.padrao|desviacion( estandar| tipica)?',
  'summe|gesamt|mittelwert|standardabweichung',
];
const SUMMARY = new RegExp(`^(${SUMMARIES.join('|')})( (value|life|cycles|stress))?[.:]?$`);

/** Comment marks go back on where they are part of a label, as in "#12". */
export function withCommentsSettled(table: Table, { options }: Context): Table {
  const allMarked = !table.lines.some((line) => !line.commentMark && looksLikeResult(line));
  if ((options.commentRows ?? (table.isExport || allMarked ? 'read' : 'skip')) === 'skip') return table;
  const uncommented = (line: Line): Line => {
    const [first = '', ...rest] = line.cells;
    const isLabel = !isNumeric(first) || rest.filter(isNumeric).length > 1 || allMarked;
    return { row: line.row, cells: [isLabel ? `${line.commentMark}${first}` : first, ...rest] };
  };
  return {
    ...table,
    lines: table.lines.map((line) => (line.commentMark && looksLikeResult(line) ? uncommented(line) : line)),
  };
}

/** Several numbers in one cell, and not in a sentence, are a result that lost its separators. */
const isRunTogether = (text: string) =>
  text.split(/[\s,;|]+/, 100).filter(isNumeric).length > 1 && !/\p{L}+ \p{L}+ /u.test(text);

function isText(line: Line, table: Table, { stress, cycles, outcomes }: Layout): boolean {
  const [first = '', ...others] = line.cells.filter((cell) => !isBlank(cell));
  const spelling = ({ cells }: Line) => cells.map(folded).join();
  const hasOutcome = outcomes.some((column) => outcomeWord(cellAt(line, column)));
  if (!table.isExport && !hasOutcome && SUMMARY.test(folded(first))) return true;
  if (looksLikeResult(line)) return false;
  if (table.header.some((header) => spelling(header) === spelling(line))) return true;
  const measured = [stress, cycles].map((column) => (column ? String(cellAt(line, column)) : ''));
  if (measured.some(isNumeric) || hasOutcome) return false;
  if (others.length === 0) return !isRunTogether(String(first));
  const isProse = line.cells.length !== table.columns.length && !measured.some((cell) => /\d/.test(cell));
  return isProse || measured.every(isBlank);
}

function checkQuotes(line: Line, { separator, isExport }: Table) {
  const swallows = separator !== null && !isExport && line.cells.some((cell) => swallowsRows(String(cell), separator));
  if (swallows) throw refusal('open-quote', { row: line.row });
}

/** A separator too many shifts every cell after it, as an unquoted "91,000" does. */
function checkWidth(line: Line, { separator, columns }: Table) {
  const width = line.cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (separator === null || width <= columns.length) return;
  throw refusal('uneven-row', { row: line.row, cells: width, expected: columns.length, text: lineExcerpt(line) });
}

/** In a file parted by spaces, an outcome such as "no failure" arrives as two cells. */
function withLastWordsJoined(line: Line, { columns, separator }: Table): Line {
  const tail = line.cells.slice(columns.length - 1);
  if (separator !== 'space' || tail.length < 2 || tail.some(isNumeric)) return line;
  return { ...line, cells: [...line.cells.slice(0, columns.length - 1), tail.join(' ')] };
}

function ofOneSeries(lines: Line[], { series: column }: Layout, { options, assumptions, glimpse }: Context): Line[] {
  const seriesOf = (line: Line) => (column ? visibleText(cellAt(line, column)).normalize() : '');
  const names = [...new Set(lines.map(seriesOf))].filter(Boolean).slice(0, 100);
  glimpse.series = names;
  const wanted = options.series;
  if (wanted === undefined) {
    const series = excerpt(names.join(', '));
    if (column && names.length > 1)
      assumptions.push(assumption('series-pooled', { column: columnName(column), series }));
    return lines;
  }
  // A series is often named on its first row alone, or in a merged cell.
  let current = '';
  const kept = lines.filter((line) => {
    current = seriesOf(line) || current;
    return folded(current) === folded(wanted);
  });
  if (kept.length === 0) throw question('which-series', { series: wanted }, names);
  assumptions.push(assumption('series-chosen', { series: wanted, count: lines.length - kept.length }));
  return kept;
}

export function resultLines(table: Table, layout: Layout, context: Context): Line[] {
  const measured = layout.cycles ? [layout.stress, layout.cycles] : [layout.stress];
  const stray = table.above.find(
    (line) =>
      !line.commentMark &&
      (table.header.length > 0
        ? looksLikeResult(line) && measured.every((column) => isNumeric(cellAt(line, column)))
        : isNumeric(cellAt(line, layout.stress))),
  );
  if (stray) throw refusal('row-above-header', { row: stray.row, text: lineExcerpt(stray) });

  const state = table.isExport ? exportColumn(table, 'state') : null;
  const sorted = { text: [...table.above], comment: [] as Line[], unfinished: [] as Line[], result: [] as Line[] };
  const kindOf = (line: Line): keyof typeof sorted => {
    if (line.commentMark) return looksLikeResult(line) ? 'comment' : 'text';
    if (isText(line, table, layout)) return 'text';
    const hasOutcome = layout.outcomes.some((column) => !isBlank(cellAt(line, column)));
    return state && !hasOutcome && folded(cellAt(line, state)) !== 'finished' ? 'unfinished' : 'result';
  };
  for (const line of table.lines) sorted[kindOf(line)].push(withLastWordsJoined(line, table));

  const reports = [
    ['text-rows-skipped', sorted.text],
    ['comment-rows-skipped', sorted.comment],
    ['unfinished-skipped', sorted.unfinished],
  ] as const;
  for (const [code, lines] of reports) {
    const text = lines[0] && lineExcerpt(lines[0]);
    if (text !== undefined)
      context.assumptions.push(assumption(code, { ...rowList(lines.map(({ row }) => row)), text }));
  }
  if (sorted.result.length > FILE_LIMITS.specimens) throw tableTooLarge();
  for (const line of [...table.above, ...table.lines]) checkQuotes(line, table);
  for (const line of sorted.result) checkWidth(line, table);
  return ofOneSeries(sorted.result, layout, context);
}
