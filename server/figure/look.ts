import type { FigureWords } from './words.ts';

/** Colour only repeats what shape and dash already say, so every figure reads in greyscale. */
export interface Palette {
  paper: string;
  ink: string;
  faint: string;
  grid: string;
  fit: string;
  band: string;
  design: string;
  prediction: string;
  second: string;
  simulated: string;
}

export const PAPER_PALETTE: Palette = {
  paper: '#ffffff',
  ink: '#15202a',
  faint: '#66727e',
  grid: '#e4e8eb',
  fit: '#0a6c76',
  band: '#d9ebed',
  design: '#b42318',
  prediction: '#3d4853',
  second: '#b86a00',
  simulated: '#6440b5',
};

/** How one reader wants a figure drawn. */
export interface Look {
  /** In pixels, legend included. The legend adds to the height. */
  width: number;
  height: number;
  words: FigureWords;
  palette: Palette;
  locale: string;
  /** `size` is the unit in MPa. */
  stressUnit: { symbol: string; size: number };
}

export const FONT_SIZE = 13;
export const SMALL_FONT_SIZE = 12;

export const numberText = ({ locale }: Look, value: number) =>
  value.toLocaleString(locale, {
    maximumSignificantDigits: 6,
    notation: value !== 0 && Math.abs(Math.log10(Math.abs(value))) > 6 ? 'scientific' : 'standard',
  });
