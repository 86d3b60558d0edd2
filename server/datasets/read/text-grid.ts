import { CsvError, parse } from 'csv-parse/sync';
import { FILE_LIMITS } from '../limits.ts';
import { CHOICES, type Choice } from './choices.ts';
import { type Grid, tableTooLarge, toLines } from './grid.ts';
import { isNumeric } from './number-text.ts';
import { refusal } from './wording.ts';

type Separator = Choice<'separator'>;

const CHARACTERS = { tab: '\t', semicolon: ';', pipe: '|', comma: ',' };
const LINE_END = /\r\n|\n|\r/;
const SAMPLE_LINES = 300;

/** Enough to choose a separator by; quoted cells come out empty. */
function splitRoughly(line: string, separator: Separator): string[] {
  const unquoted = line.slice(0, 5000).replace(/"([^"]*)"/g, (_, inner: string) => (isNumeric(inner) ? '0' : ''));
  return separator === 'space' ? unquoted.trim().split(/ +/) : unquoted.split(CHARACTERS[separator]);
}

/** The one that sets most numbers apart. In a tie the comma loses, since it may be a decimal mark. */
function detectSeparator(lines: string[]): Separator {
  const sample = lines.filter((line) => /\d/.test(line)).slice(0, SAMPLE_LINES);
  const score = (separator: Separator) =>
    sample
      .map((line) => splitRoughly(line, separator))
      .filter((cells) => cells.length > 1 && !(separator === 'space' && cells.some((cell) => /[\t;|]|,$/.test(cell))))
      .reduce((sum, cells) => sum + Math.min(2, cells.filter(isNumeric).length), 0);
  const byNumbers = CHOICES.separator.map(score);
  const inFirstLine = (separator: Separator) =>
    separator === 'space' ? 0 : splitRoughly(lines[0] ?? '', separator).length;
  const scores = byNumbers.some(Boolean) ? byNumbers : CHOICES.separator.map(inFirstLine);
  return CHOICES.separator[scores.indexOf(Math.max(...scores))] ?? 'comma';
}

/** Columns aligned with several spaces may have single ones inside their cells. */
function splitAtSpaces(lines: string[]): string[][] {
  const withNumbers = lines.filter((line) => line.trim().split(/\s+/).filter(isNumeric).length > 1);
  const widely = (line: string) => line.trim().split(/\s{2,}|\t/);
  const isAligned = withNumbers.every((line) => widely(line).filter(isNumeric).length > 1);
  return lines.map((line) => {
    const [, mark = '', rest = ''] = /^\s*([#%]+\s*|)(.*)$/s.exec(line) ?? [];
    const tokens = (rest.match(/"[^"]*"|\S+/g) ?? []).map((token) => token.replace(/^"(.*)"$/, '$1'));
    const [first = '', ...others] = isAligned && widely(rest).length > 1 ? widely(rest) : tokens;
    return [mark + first, ...others];
  });
}

function parseDelimited(text: string, delimiter: string, rowsAbove: number): string[][] {
  const lenient = { relax_quotes: true, relax_column_count: true, ltrim: true };
  try {
    return parse(text, { delimiter, record_delimiter: ['\r\n', '\n', '\r'], ...lenient });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw refusal('open-quote', { row: rowsAbove + Number(error.records) + 1 });
  }
}

function splitAtCharacter(text: string, lines: string[], delimiter: string): string[][] {
  // Quotation marks in opening comments are prose, and need not pair up on one line.
  const commentCount = Math.max(
    0,
    lines.findIndex((line) => !/^\s*(#|%|\/\/|$)/.test(line)),
  );
  const isProse = lines.slice(0, commentCount).some((line) => line.split('"').length % 2 === 0);
  if (!isProse) return parseDelimited(text, delimiter, 0);
  const comments = lines.slice(0, commentCount).map((line) => line.split(delimiter));
  return [...comments, ...parseDelimited(lines.slice(commentCount).join('\n'), delimiter, commentCount)];
}

/** A spreadsheet can save a million rows of bare separators below its data. */
function withoutEmptyTail(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\r\n,;\0\x1a'.includes(text.charAt(end - 1))) end -= 1;
  const restOfLine = text.slice(end).search(/[\r\n]/);
  return restOfLine < 0 ? text : text.slice(0, end + restOfLine);
}

export function textGrid(wholeText: string, chosen: Separator | undefined): Grid {
  // Excel's hint at the separator leaves an empty row, so that rows keep their numbers.
  const text = withoutEmptyTail(wholeText).replace(/^"?sep=.?"?(?=[\r\n])/i, '');
  const lines = text.split(LINE_END, FILE_LIMITS.lines + 1);
  if (lines.length > FILE_LIMITS.lines || lines.some((line) => line.length > FILE_LIMITS.lineCharacters))
    throw tableTooLarge();
  const separator = chosen ?? detectSeparator(lines);
  const between = separator === 'space' ? /\s+/ : CHARACTERS[separator];
  if (lines.reduce((cells, line) => cells + line.split(between).length, 0) > FILE_LIMITS.cells) throw tableTooLarge();
  const rows = separator === 'space' ? splitAtSpaces(lines) : splitAtCharacter(text, lines, CHARACTERS[separator]);
  return { lines: toLines(rows), separator };
}

/** Whether a quoted cell holds what look like further rows, as after a stray quotation mark. */
export function swallowsRows(cell: string, separator: Separator): boolean {
  const [, ...inner] = cell.split(LINE_END, SAMPLE_LINES);
  return separator !== 'space' && inner.some((line) => splitRoughly(line, separator).filter(isNumeric).length > 1);
}
