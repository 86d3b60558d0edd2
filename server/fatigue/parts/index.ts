export { type BearingResult, bearingL10Revolutions } from './bearing.ts';
