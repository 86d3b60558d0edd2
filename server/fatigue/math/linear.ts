// Small dense algebra. Matrices are square, row by row in one array.

export type Vector = ArrayLike<number>;

/** Indexing for loops whose bounds already guarantee the element. */
export const get = (values: Vector, index: number) => values[index] as number;

export const zeros = (length: number): number[] => new Array<number>(length).fill(0);

export const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);

export function sum<Item>(items: readonly Item[], value: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

export const mean = <Item>(items: readonly Item[], value: (item: Item) => number) => sum(items, value) / items.length;

/** The least and greatest value, without the argument limit of Math.min. */
export function extent<Item>(items: readonly Item[], value: (item: Item) => number): [number, number] {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  for (const item of items) {
    least = Math.min(least, value(item));
    greatest = Math.max(greatest, value(item));
  }
  return [least, greatest];
}

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += get(a, i) * get(b, i);
  return total;
}

/** a + factor b */
export function addScaled(a: Vector, factor: number, b: Vector): number[] {
  const result: number[] = [];
  for (let i = 0; i < a.length; i++) result.push(get(a, i) + factor * get(b, i));
  return result;
}

export const scale = (a: Vector, factor: number) => addScaled(zeros(a.length), factor, a);

export interface Factored {
  solve(right: Vector): number[];
  determinant: number;
}

/** Cholesky factorisation, reading the lower triangle only; undefined unless the matrix is positive definite. */
export function factorise(matrix: Vector): Factored | undefined {
  const size = Math.sqrt(matrix.length);
  const lower = zeros(matrix.length);
  let determinant = 1;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = get(matrix, i * size + j);
      for (let k = 0; k < j; k++) rest -= get(lower, i * size + k) * get(lower, j * size + k);
      if (i === j && !(rest > 0 && Number.isFinite(rest))) return undefined;
      if (i === j) determinant *= rest;
      lower[i * size + j] = i === j ? Math.sqrt(rest) : rest / get(lower, j * size + j);
    }
  }
  const solve = (right: Vector) => {
    const x = zeros(size);
    for (let i = 0; i < size; i++) {
      let rest = get(right, i);
      for (let k = 0; k < i; k++) rest -= get(lower, i * size + k) * get(x, k);
      x[i] = rest / get(lower, i * size + i);
    }
    for (let i = size - 1; i >= 0; i--) {
      let rest = get(x, i);
      for (let k = i + 1; k < size; k++) rest -= get(lower, k * size + i) * get(x, k);
      x[i] = rest / get(lower, i * size + i);
    }
    return x;
  };
  return { solve, determinant };
}
