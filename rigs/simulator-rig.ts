import { type Rig, rigSchema } from './rig.ts';

/** The rig that every installation has. It reaches about 800 MPa on a 6.4 mm specimen, in steps of 2 MPa. */
export const SIMULATOR_RIG: Rig = rigSchema.parse({
  id: 'simulator',
  name: 'Simulator',
  loading: 'four-point',
  stackHangs: 'shared',
  armMm: 200,
  hangerKg: 0.5,
  platesKg: [10, 5, 2, 2, 1, 0.5, 0.2, 0.2, 0.1, 0.05],
  speedRpm: 3420,
  link: { driver: 'simulator' },
});
