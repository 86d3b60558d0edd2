import type { Phase, StopCause } from '../driver.ts';
import type { Fields } from '../protocol/commands.ts';

/** What a board knows of its test, and keeps through a restart. */
export interface HeldTest {
  testId: number | null;
  phase: Phase;
  cause: StopCause | null;
  cycles: number;
  runoutCycles: number;
  uncountedCycles: number;
  turnsAfterResult: number;
  counting: boolean;
}

export const NO_TEST: HeldTest = {
  testId: null,
  phase: 'idle',
  cause: null,
  cycles: 0,
  runoutCycles: 0,
  uncountedCycles: 0,
  turnsAfterResult: 0,
  counting: true,
};

export const hasResult = ({ phase }: HeldTest) => phase === 'fracture' || phase === 'runout';
export const isActive = ({ phase }: HeldTest) => phase === 'armed' || phase === 'running';

/** The test as a start would leave it. Nobody knows whether the turns after a false result were under load. */
export function testAfterStart(held: HeldTest, start: Fields<'START'>): HeldTest {
  const { testId, runoutCycles } = start;
  const counts =
    held.testId === testId
      ? { cycles: held.cycles, uncountedCycles: held.uncountedCycles + held.turnsAfterResult }
      : { cycles: start.cycles };
  return { ...NO_TEST, ...counts, testId, runoutCycles, phase: 'armed', counting: !start.waitForLoad };
}

/** The count is saved each time it has risen by this much, as in the firmware. */
export const saveStepCycles = (cycles: number) => Math.min(8192, Math.max(256, Math.floor(cycles / 128)));

/** The most turns that the shaft can make in `drivenSeconds` and the coast-down after them. */
export const mostTurns = (setup: Fields<'SETUP'>, drivenSeconds: number) =>
  Math.ceil((setup.overspeedRpm * (2 * drivenSeconds + setup.coastDownSeconds)) / 120);
