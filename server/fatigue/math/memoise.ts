/** Remembers the results of a costly function of a number. */
export function memoise<Result>(compute: (value: number) => Result) {
  const known = new Map<number, Result>();
  return (value: number): Result => {
    if (!known.has(value)) known.set(value, compute(value));
    return known.get(value) as Result;
  };
}
