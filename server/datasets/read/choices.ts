/** The values that a reading's options take. Free of packages, so that the command line can list them cheaply. */
export const CHOICES = {
  separator: ['tab', 'semicolon', 'pipe', 'comma', 'space'],
  decimal: ['point', 'comma'],
  commentRows: ['skip', 'read'],
  stressUnit: ['MPa', 'ksi', 'psi', 'GPa', 'kPa', 'Pa', 'kgf/mm2', 'daN/mm2'],
  stressIs: ['amplitude', 'range'],
  cyclesUnit: ['cycles', 'thousands', 'millions', 'reversals', 'log10'],
  flagMeans: ['fracture', 'runout'],
} as const;

export type Choice<Option extends keyof typeof CHOICES> = (typeof CHOICES)[Option][number];
