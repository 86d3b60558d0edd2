// The package's library export: the mathematics, with no I/O.
export * from './fit/index.ts';
export type { Life, LifeStatus } from './life.ts';
export type { Notice } from './notice.ts';
export * from './parts/index.ts';
export * from './plan/index.ts';
export * from './predict/index.ts';
export type { Specimen } from './specimen.ts';
export * from './versus/index.ts';
