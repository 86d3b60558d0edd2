import type { ModelChoice } from '../../server/fatigue/fit/index.ts';
import {
  atLevels,
  type Campaign,
  distantLimit,
  kneed,
  lognormalLine,
  type Material,
  sharpLimit,
  upAndDown,
  weibullLine,
} from './materials.ts';

export interface Data {
  name: string;
  material: Material;
  campaign: Campaign;
  /** Where the design life is checked: high, middle and low. None for a staircase, which has a design strength. */
  stresses: number[];
}

function levelled(name: string, material: Material, levels: number[], runoutCycles?: number): Data {
  const stresses = [0, 2, 4].map((i) => levels[i] as number);
  return { name, material, campaign: atLevels(levels, runoutCycles), stresses };
}

const lineLevels = [420, 370, 325, 285, 250];
const line = levelled('line', lognormalLine, lineLevels);
const lineRunouts = levelled('line, run-outs', lognormalLine, lineLevels, 3e6);
const lineHalfRunouts = levelled('line, many run-outs', lognormalLine, lineLevels, 1e6);
const sharp = levelled('sharp limit', sharpLimit, [480, 430, 390, 360, 340]);
const sharpRunouts = levelled('sharp limit, run-outs', sharpLimit, [450, 380, 335, 310, 295], 1e7);
const distant = levelled('distant limit', distantLimit, [380, 340, 300, 280, 270]);
const distantRunouts = levelled('distant limit, run-outs', distantLimit, [380, 340, 300, 280, 270], 1e7);
const knee = { ...levelled('knee, run-outs', kneed, [420, 360, 310, 300, 290], 1e7), stresses: [420, 335, 290] };
const staircase = (name: string, step: number): Data => ({
  name,
  material: kneed,
  campaign: upAndDown(312, step),
  stresses: [],
});
const stairs = staircase('staircase, step 1 sd', 12);
const limits = [sharp, sharpRunouts, distant, distantRunouts];

const dataByModel: Record<ModelChoice, Data[]> = {
  'least-squares': [line, { ...lineRunouts, stresses: [420, 345, 250] }],
  basquin: [line, lineRunouts, lineHalfRunouts],
  'basquin-weibull': [
    levelled('Weibull line', weibullLine, lineLevels),
    levelled('Weibull line, run-outs', weibullLine, lineLevels, 3e6),
  ],
  knee: [knee],
  staircase: [staircase('staircase, step 0.5 sd', 6), stairs, staircase('staircase, step 1.5 sd', 18)],
  'random-limit': limits,
  'reduced-limit': [sharp, sharpRunouts],
  auto: [line, lineRunouts, ...limits, knee, stairs],
};

export interface Setting {
  model: ModelChoice;
  data: Data;
  specimens: number;
}

export const settings: Setting[] = Object.entries(dataByModel).flatMap(([model, kinds]) =>
  kinds.flatMap((data) => [15, 30].map((specimens) => ({ model: model as ModelChoice, data, specimens }))),
);

export const nameOf = ({ model, data, specimens }: Setting) => `${model} | ${data.name} | ${specimens}`;
