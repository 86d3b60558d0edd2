const SIMULATED = 'simulated';

/** Safe on any system. It marks simulated data, which some formats cannot do inside. */
export function exportName(title: string, simulated: boolean, ending: string): string {
  const words = title
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ['rotabend'];
  return `${words.join('-').slice(0, 80)}${simulated ? `.${SIMULATED}` : ''}.${ending}`;
}

export const isNamedSimulated = (fileName: string) => fileName.includes(`.${SIMULATED}.`);
