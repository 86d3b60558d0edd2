/** Folds case and accents, which SQLite does for ASCII only, so that "aco" finds "Aço". */
export const searchText = (...parts: (string | null)[]) =>
  parts.join(' ').normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export interface Paging {
  /** Words to look for. */
  q?: string | undefined;
  offset: number;
  limit: number;
}
