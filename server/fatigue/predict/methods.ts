import type { Loading, Method } from './settings.ts';

export interface Formula {
  formula: string;
  value: number;
}

interface MethodRules {
  enduranceRatio: number;
  enduranceCapMPa: number;
  /** Absent where the size formula covers every diameter. */
  sizeRangeMm?: [number, number];
  size(diameterMm: number): Formula;
  load: Record<Loading, number>;
  temperatureRangeC: [number, number];
  temperature(temperatureC: number): Formula;
}

const ONE: Formula = { formula: '1', value: 1 };

export const METHODS: Record<Method, MethodRules> = {
  shigley: {
    enduranceRatio: 0.504,
    enduranceCapMPa: 740,
    sizeRangeMm: [2.79, 254],
    size: (d) =>
      d <= 51
        ? { formula: '(de / 7.62)^-0.107', value: (d / 7.62) ** -0.107 }
        : { formula: '1.51 de^-0.157', value: 1.51 * d ** -0.157 },
    load: { bending: 1, axial: 0.85, torsion: 0.59 },
    temperatureRangeC: [20, 250],
    temperature: () => ONE,
  },
  norton: {
    enduranceRatio: 0.5,
    enduranceCapMPa: 700,
    size(d) {
      if (d <= 8) return ONE;
      return d <= 250 ? { formula: '1.189 de^-0.097', value: 1.189 * d ** -0.097 } : { formula: '0.6', value: 0.6 };
    },
    load: { bending: 1, axial: 0.7, torsion: 1 },
    temperatureRangeC: [-273.15, 550],
    temperature: (t) => (t <= 450 ? ONE : { formula: '1 - 0.0058 (T - 450)', value: 1 - 0.0058 * (t - 450) }),
  },
  'shigley-classic': {
    enduranceRatio: 0.5,
    enduranceCapMPa: 700,
    sizeRangeMm: [2.79, 254],
    size: (d) =>
      d <= 51
        ? { formula: '(de / 7.62)^-0.1133', value: (d / 7.62) ** -0.1133 }
        : { formula: '0.859 - 0.000837 de', value: 0.859 - 0.000837 * d },
    load: { bending: 1, axial: 1, torsion: 1 },
    temperatureRangeC: [-273.15, 500],
    temperature: (t) => (t <= 350 ? ONE : { formula: '0.5', value: 0.5 }),
  },
};
