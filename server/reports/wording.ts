import type { Interval } from '../fatigue/fit/index.ts';
import { extent } from '../fatigue/math/linear.ts';

export const NOT_RECORDED = 'Not recorded';
export const NO_VALUE = '–';

function formatter(options: Intl.NumberFormatOptions) {
  const format = new Intl.NumberFormat('en-GB', options);
  return (value: number | null | undefined) =>
    typeof value === 'number' ? format.format(value).replace('-', '−') : NO_VALUE;
}

export const whole = formatter({ maximumFractionDigits: 0 });
export const tenths = formatter({ minimumFractionDigits: 1, maximumFractionDigits: 1 });
export const threeFigures = formatter({ maximumSignificantDigits: 3 });
export const fourFigures = formatter({ maximumSignificantDigits: 4 });
export const asMeasured = formatter({ maximumFractionDigits: 3 });

/** In UTC, so that a report reads the same wherever it is made. */
export const day = (atMs: number) => new Date(atMs).toISOString().slice(0, 10);
export const minute = (atMs: number) => new Date(atMs).toISOString().slice(0, 16).replace('T', ' ');

export const counted = (count: number, noun: string) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const sentences = (...parts: (string | false | null | undefined)[]) => parts.filter(Boolean).join(' ');

export function intervalText(interval: Interval | undefined, show: (value: number) => string): string {
  const { lower = null, upper = null } = interval ?? {};
  if (lower === null) return upper === null ? 'not bounded' : `at most ${show(upper)}`;
  return upper === null ? `at least ${show(lower)}` : `${show(lower)} to ${show(upper)}`;
}

/** From the least to the greatest of the values that were recorded; null when none was. */
export function spanText(values: (number | null)[], show: (value: number) => string, unit = ''): string | null {
  const recorded = values.filter((value) => value !== null);
  if (recorded.length === 0) return null;
  return sentences([...new Set(extent(recorded, (value) => value).map(show))].join(' to '), unit);
}
