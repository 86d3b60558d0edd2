export { type CensoredNormal, type CensoredValue, censoredNormal } from './censored-normal.ts';
export { normalCdf, normalQuantile } from './normal.ts';
