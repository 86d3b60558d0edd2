import { predictedStrength, type SpecimenSetup } from '../predict/specimen.ts';
import { say } from './notices.ts';
import { type LevelProposal, nearest, type PlannedRun, roundMPa, sameLevel } from './planned-run.ts';

type Choice = Pick<LevelProposal, 'levelMPa' | 'reason'>;

const FIRST_LIFE_CYCLES = 1e5;
/** About a factor of three in life, on a steel's slope. */
const STRIDE = 1.1;
const FINITE_LEVELS_WANTED = 3;

function firstSpecimen(setup: SpecimenSetup, runoutCycles: number): Choice {
  const strength = predictedStrength(setup);
  if (!strength) return { levelMPa: roundMPa(0.6 * setup.material.ultimateMPa), reason: say('next-first-guess') };
  const cycles = Math.max(1e3, Math.min(FIRST_LIFE_CYCLES, runoutCycles / 10));
  return { levelMPa: roundMPa(strength.atMPa(cycles)), reason: say('next-first', { cycles }) };
}

/** Lowest first. */
function levelsOf(runs: readonly PlannedRun[]) {
  const levels: { levelMPa: number; outcomes: PlannedRun['outcome'][] }[] = [];
  for (const { levelMPa, outcome } of runs.toSorted((a, b) => a.levelMPa - b.levelMPa)) {
    const last = levels.at(-1);
    if (last && sameLevel(levelMPa, last.levelMPa)) last.outcomes.push(outcome);
    else levels.push({ levelMPa, outcomes: [outcome] });
  }
  return levels;
}

/** With no plan: walk down to a run-out, get three levels that break, close in on the limit, then repeat. */
export function explore(setup: SpecimenSetup, runoutCycles: number, runs: readonly PlannedRun[]): Choice {
  const levels = levelsOf(runs.filter(({ outcome }) => outcome !== 'stopped'));
  const [lowest, highest] = [levels[0], levels.at(-1)];
  if (!lowest || !highest) return firstSpecimen(setup, runoutCycles);

  const survived = levels.findLast(({ outcomes }) => outcomes.includes('runout'));
  if (!survived) {
    return { levelMPa: roundMPa(lowest.levelMPa / STRIDE), reason: say('next-lower', { lastMPa: lowest.levelMPa }) };
  }
  const finite = levels.filter(({ levelMPa }) => levelMPa > survived.levelMPa);
  const higherMPa = roundMPa(highest.levelMPa * STRIDE);
  if (finite.length < FINITE_LEVELS_WANTED && higherMPa < 0.9 * setup.material.ultimateMPa) {
    return { levelMPa: higherMPa, reason: say('next-higher', { lastMPa: highest.levelMPa }) };
  }
  const [runoutMPa, fractureMPa = 0] = [survived.levelMPa, finite[0]?.levelMPa];
  if (!survived.outcomes.includes('fracture') && fractureMPa > runoutMPa * STRIDE ** 0.75) {
    const levelMPa = roundMPa(Math.sqrt(runoutMPa * fractureMPa));
    return { levelMPa, reason: say('next-between', { runoutMPa, fractureMPa }) };
  }
  const { levelMPa } = nearest([...finite, survived], ({ outcomes }) => outcomes.length) ?? survived;
  return { levelMPa, reason: say('next-repeat', { levelMPa }) };
}
