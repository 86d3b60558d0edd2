/** Each is far above what a lab produces, and low enough that reading a file cannot exhaust the computer. */
export const FILE_LIMITS = {
  bytes: 16 * 2 ** 20,
  unzippedBytes: 64 * 2 ** 20,
  specimens: 20_000,
  lines: 100_000,
  lineCharacters: 100_000,
  columns: 500,
  cells: 2_000_000,
};
