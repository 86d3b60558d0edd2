// What a person may decide about a run. Each function is pure, and throws a Refusal or returns the next step.
import type { StartOrder } from '../../../firmware-bridge/driver.ts';
import { invalidInput, Refusal } from '../../refusal.ts';
import type { FinishRequest } from '../requests.ts';
import { isRigRun, motorIsOn, type RigCalibration, type RigRun, type Run } from '../run.ts';
import { checkResult, checkRevision, wrongState } from './checks.ts';
import { correctionsBetween } from './correct.ts';
import { detached, mostCoastCycles, mostUnseenCycles } from './count.ts';
import { note, type Step, unfinished, withStatus } from './step.ts';

export interface Decision {
  revision: number;
  by: string;
  atMs: number;
}

export interface StartDecision extends Decision, Pick<StartOrder, 'timeFactor' | 'counterReading'> {
  loadCell: RigCalibration['loadCell'];
}

/** The only source of a `start-motor` effect. The state changes when the machine reports that it has started. */
export function start(run: RigRun, { revision, by, atMs, loadCell, ...extras }: StartDecision): Step<RigRun> {
  checkRevision(run, revision);
  if (run.state === 'finished' || motorIsOn(run)) throw wrongState(run, 'started');
  if (extras.timeFactor && !run.simulated) throw invalidInput('timeFactor', 'only a simulator can be fast-forwarded.');
  const { tracking, setup } = run;
  const order: StartOrder = {
    ...extras,
    testId: tracking.testId,
    cycles: run.cycles,
    runoutCycles: Math.max(1, run.runoutCycles - tracking.offsetCycles),
    countFrom: setup.countFrom,
    loadN: setup.forceN,
    loadCell,
    stressMPa: run.stressMPa,
  };
  const calibration = run.state === 'prepared' ? { ...setup.calibration, loadCell } : setup.calibration;
  return {
    run: { ...run, setup: { ...setup, calibration }, tracking: { ...tracking, lastReadingAtMs: atMs } },
    effects: [note('start-requested', {}, by), { kind: 'start-motor', order }],
  };
}

export interface FinishDecision extends Decision, Omit<FinishRequest, 'by'> {
  inContact: boolean;
}

/** The record of a running rig that cannot be asked: it may have turned on, and may yet say so. */
function vouchedFor(run: Run, { inContact, motorIsOff, atMs }: FinishDecision): Run {
  if (inContact || !motorIsOff || !isRigRun(run)) {
    const message = inContact
      ? 'The motor is on. Stop it first.'
      : 'The rig is out of contact and may be running. Check at the machine, then say so with motorIsOff.';
    throw new Refusal(409, 'motor-on', message);
  }
  const uncertaintyCycles = run.uncertaintyCycles + mostUnseenCycles(run, atMs);
  return { ...run, uncertaintyCycles, tracking: { ...run.tracking, held: false } };
}

/** Ends a run whose motor is off, or settles a fracture that waits for a person's look. */
export function finish(run: Run, decision: FinishDecision): Step {
  checkRevision(run, decision.revision);
  if (run.confirmed) throw wrongState(run, 'ended again; correct it instead');
  const { outcome, by, atMs } = decision;
  const reason = decision.reason?.trim() ? decision.reason : null;
  if (outcome === 'invalid' && !reason) throw invalidInput('reason', 'say why the run is invalid.');
  const next: Run = {
    ...withStatus(motorIsOn(run) ? vouchedFor(run, decision) : run, {
      state: 'finished',
      cause: null,
      outcome,
      confirmed: true,
    }),
    reason,
    fractureLocation: decision.fractureLocation ?? run.fractureLocation,
    finishedAtMs: run.finishedAtMs ?? atMs,
  };
  checkResult(next);
  if (run.outcome === 'fracture' && outcome === 'fracture') return { run: next, effects: [note('confirmed', {}, by)] };
  const overruled = run.state === 'finished' ? correctionsBetween(run, next, { by, atMs, reason: reason ?? '' }) : [];
  return { run: next, effects: [note('finished', { outcome, reason: reason ?? '' }, by), ...overruled] };
}

export interface ReopenDecision extends Decision {
  reason: string;
  /** The machine keeps its latched result, so the run goes on under a new number. */
  testId: number;
  /** Null where the machine no longer knows. */
  turnsAfterResult: number | null;
}

/** A false fracture: the specimen is whole, and may have been under load while the shaft coasted. */
export function reopen(run: RigRun, decision: ReopenDecision): Step<RigRun> {
  checkRevision(run, decision.revision);
  if (run.outcome !== 'fracture') throw wrongState(run, 'reopened; only a fracture can be false');
  const { by, atMs, reason, testId } = decision;
  const open = detached(withStatus(run, unfinished('paused')), decision.turnsAfterResult ?? mostCoastCycles(run));
  const next = { ...open, tracking: { ...open.tracking, testId }, finishedAtMs: null, fractureLocation: null };
  return {
    run: next,
    effects: [note('reopened', { reason }, by), ...correctionsBetween(run, next, { by, atMs, reason })],
  };
}
