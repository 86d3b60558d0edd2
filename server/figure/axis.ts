import { extent } from '../fatigue/math/linear.ts';
import { type Look, numberText } from './look.ts';

/** A tick without a label is a minor one. */
export interface Tick {
  value: number;
  label?: string;
  exponent?: string;
}

export interface Axis {
  title: string;
  /** From 0 at the axis's start to 1 at its end. */
  share(value: number): number;
  /** As many as suit an axis of this many pixels. */
  ticks(length: number): Tick[];
}

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const limitsOf = (values: readonly number[]) => extent(values, (value) => value);
const between = (from: number, to: number) => (value: number) => (value - from) / (to - from);

const LIFE_LABEL_PX = 38;
const LABEL_PX = 46;

/** Labelled in powers of ten. It may end at three times the last, so that run-outs' arrows cost no whole decade. */
export function lifeAxis(title: string, cycles: readonly number[]): Axis {
  const [shortest, longest] = limitsOf(cycles.map(Math.log10));
  const first = Math.floor(shortest);
  const shortEnd = Math.floor(longest) + Math.log10(3);
  const end = Math.max(first + 1, longest <= shortEnd && longest % 1 !== 0 ? shortEnd : Math.ceil(longest));
  return {
    title,
    share: (value) => between(first, end)(Math.log10(value)),
    ticks(length) {
      const every = Math.ceil((LIFE_LABEL_PX * (end - first)) / length);
      return range(first, Math.floor(end))
        .flatMap((power): Tick[] => [
          { value: 10 ** power, ...((power - first) % every === 0 && { label: '10', exponent: String(power) }) },
          ...(every === 1 ? range(2, 9).map((digit) => ({ value: digit * 10 ** power })) : []),
        ])
        .filter(({ value }) => Math.log10(value) <= end);
    },
  };
}

function evenTicks(look: Look, from: number, to: number, leastStep: number): Tick[] {
  const power = 10 ** Math.floor(Math.log10(leastStep));
  const digit = [1, 2, 5].find((candidate) => candidate * power >= leastStep) ?? 10;
  const parts = digit === 5 ? 5 : 2;
  const minorStep = (digit * power) / parts;
  return range(Math.ceil(from / minorStep), Math.floor(to / minorStep)).map((count) => {
    const value = count * minorStep + 0;
    return count % parts === 0 ? { value, label: numberText(look, value).replace('-', '−') } : { value };
  });
}

export function linearAxis(look: Look, title: string, from: number, to: number, leastStep = 0): Axis {
  return {
    title,
    share: between(from, to),
    ticks: (length) => evenTicks(look, from, to, Math.max(leastStep, ((to - from) * LABEL_PX) / length)),
  };
}

function logTicks(look: Look, from: number, to: number, length: number): Tick[] {
  const decades = Math.log10(to / from);
  // Over a short span, round numbers at even steps read better than the decade's own.
  if (decades < 0.6) return evenTicks(look, from, to, (0.6 * LABEL_PX * to * Math.log(to / from)) / length);
  const decadePx = length / decades;
  const labelled = decadePx > 300 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : decadePx > 90 ? [1, 2, 5] : [1];
  const digits = decadePx > 30 ? [...new Set([...labelled, ...range(1, 9)])] : [1];
  const every = Math.ceil(20 / decadePx);
  return range(Math.floor(Math.log10(from)), Math.floor(Math.log10(to)))
    .filter((power) => power % every === 0)
    .flatMap((power) =>
      digits.map((digit) => {
        const value = digit * 10 ** power;
        return labelled.includes(digit) ? { value, label: numberText(look, value) } : { value };
      }),
    )
    .filter(({ value }) => value >= from && value <= to);
}

/** Takes MPa, and is labelled in the reader's unit. */
export function stressAxis(look: Look, stressesMPa: readonly number[], scale: 'log' | 'linear'): Axis {
  const { symbol, size } = look.stressUnit;
  const [lowest, highest] = limitsOf(stressesMPa.map((stress) => stress / size));
  const margin = Math.min(1.5, Math.max(1.03, (highest / lowest) ** 0.09));
  const linearMargin = Math.max(0.03 * highest, 0.09 * (highest - lowest));
  const title = `${look.words.stressAxis} (${symbol})`;
  const shown: Axis =
    scale === 'linear'
      ? linearAxis(look, title, Math.max(0, lowest - linearMargin), highest + linearMargin)
      : {
          title,
          share: (value) => between(Math.log(lowest / margin), Math.log(highest * margin))(Math.log(value)),
          ticks: (length) => logTicks(look, lowest / margin, highest * margin, length),
        };
  return {
    title,
    share: (stressMPa) => shown.share(stressMPa / size),
    ticks: (length) => shown.ticks(length).map((tick) => ({ ...tick, value: tick.value * size })),
  };
}
