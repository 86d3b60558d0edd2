// From "that number, there" to a pattern for a rig file.

interface NumberInLine {
  text: string;
  start: number;
}

const NUMBER = /-?\d+(?:\.\d+)?/g;
const ANY_NUMBER = '-?\\d+(?:\\.\\d+)?';

export const numbersIn = (line: string): NumberInLine[] =>
  [...line.matchAll(NUMBER)].map((match) => ({ text: match[0], start: match.index }));

/** The same for lines that differ only in their numbers. */
export const shapeOf = (line: string) => line.replace(NUMBER, '#').replace(/\s+/g, ' ');

/** Matches this text with any spacing, and with accents in any encoding. */
const patternForText = (text: string) =>
  text
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\s+/g, '\\s*')
    .replace(/[^ -~]+/g, '\\W+');

/** A pattern that captures the number at `index` of `numbersIn`: by its label if it has one, or else by its place. */
export function patternForNumber(line: string, index: number): string {
  const between = line.split(NUMBER);
  const before = between[index] ?? '';
  const label = /[A-Za-z][^,;{]*$/.exec(before)?.[0];
  const isOwnLabel = label !== undefined && index > 0 && line.split(label).length === 2;
  const lead = isOwnLabel
    ? patternForText(before.slice(before.lastIndexOf(label)))
    : `^${between
        .slice(0, index + 1)
        .map(patternForText)
        .join(ANY_NUMBER)}`;
  // What follows the number shows that none of its digits was cut off.
  const after = between[index + 1] ?? '';
  const next = after.trim().charAt(0);
  const end = index === between.length - 2 ? '\\s*$' : '\\s';
  const spacing = lead.endsWith('\\s*') ? '' : '\\s*';
  return `${lead}${spacing}(${ANY_NUMBER})${next ? `\\s*${patternForText(next)}` : end}`;
}
