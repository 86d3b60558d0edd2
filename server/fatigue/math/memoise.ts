/** Remembers the results of a costly function of numbers. */
export function memoise<Arguments extends number[], Result>(compute: (...values: Arguments) => Result) {
  const known = new Map<string, Result>();
  return (...values: Arguments): Result => {
    const key = values.join();
    if (!known.has(key)) known.set(key, compute(...values));
    return known.get(key) as Result;
  };
}
