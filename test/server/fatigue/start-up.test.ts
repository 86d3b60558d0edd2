import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

const built = (path: string) => JSON.stringify(new URL(`../../../dist/server/${path}`, import.meta.url).href);

const PROBE = `
  import { createRequire } from 'node:module';
  import ${built('service.js')};
  import { predictSpecimen } from ${built('fatigue/predict/index.js')};
  const loaded = () => Object.keys(createRequire(process.execPath).cache).some((path) => path.includes('@stdlib'));
  const specimen = { material: { name: 'Steel', ultimateMPa: 600 }, finish: 'polished', diameterMm: 7.62, stressMPa: 400 };
  const limitAt = (reliability) =>
    predictSpecimen({ ...specimen, settings: { method: 'norton', reliability } }).enduranceLimitMPa;
  console.log(JSON.stringify([limitAt(0.5), loaded(), limitAt(0.99), loaded()]));
`;

it('loads no statistics package into the service until a prediction needs one', () => {
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', PROBE], { encoding: 'utf8' });
  expect(JSON.parse(printed)).toEqual([300, false, expect.closeTo(0.814 * 300, 0), true]);
});
