import type { RunView } from '../api/types.ts';
import { Refusal } from '../refusal.ts';
import type { Photo } from '../store/history.ts';
import type { Lab } from './lab.ts';
import { wrongState } from './machine/checks.ts';
import { correct } from './machine/correct.ts';
import { finish, reopen, type StartDecision } from './machine/decisions.ts';
import { note, type Step } from './machine/step.ts';
import { checkRetest, expectedSeconds, predictFor, preparedRun } from './prepare.ts';
import type { CorrectionRequest, FinishRequest, NewRunRequest } from './requests.ts';
import { isRigRun, motorIsOn, type RigRun, type Run } from './run.ts';
import { rigHolds } from './start-checks.ts';
import type { Station, StationContext } from './station.ts';

type Signed<Request> = Omit<Request, 'by'> & { by: string };

/** What people ask of runs. It finds the run and its rig, lets the state machine decide, and has the step stored. */
export class RunDesk {
  readonly #lab: Lab;
  readonly #context: StationContext;

  constructor(lab: Lab, context: StationContext) {
    this.#lab = lab;
    this.#context = context;
  }

  get(id: string): Run {
    return this.#lab.current(this.#context.store.runs.get(id));
  }

  view(stored: Run): RunView {
    const run = this.#lab.current(stored);
    return {
      ...run,
      inContact: run.state === 'finished' || (this.#lab.find(run.rigId)?.connected ?? false),
      expectedSeconds: isRigRun(run)
        ? expectedSeconds(run.predictedCycles, run.runoutCycles, run.setup.rig.speedRpm)
        : null,
    };
  }

  prepare(request: NewRunRequest, by: string): Run {
    const { store, journal } = this.#context;
    const campaign = store.campaigns.get(request.campaignId, 'campaignId');
    const station = this.#lab.station(request.rigId, 'rigId');
    const run = store.db.transaction(() => {
      const prepared = preparedRun(campaign, station, request, (runId) => store.runs.issueTestId(runId));
      if (request.retestOf) checkRetest(store.runs.get(request.retestOf, 'retestOf'), prepared.stressMPa);
      store.runs.insert(prepared);
      return prepared;
    });
    journal.note(run, 'prepared', { stressMPa: run.stressMPa }, by);
    return run;
  }

  /** Only a run that cannot have turned can be thrown away. */
  discard(id: string): void {
    const { store, events } = this.#context;
    const run = this.#caughtUp(id);
    if (run.state !== 'prepared' || this.#startUnanswered(run))
      throw wrongState(run, 'deleted; mark it invalid instead');
    store.runs.delete(id);
    events.emit('changed', { campaignId: run.campaignId, runId: id });
  }

  async start(id: string, decision: Omit<StartDecision, 'atMs' | 'loadCell'>): Promise<void> {
    const { run, station } = this.#onRig(id, 'started');
    await station.motor.start(run, { ...decision, atMs: Date.now() });
  }

  async stop(id: string, by: string): Promise<void> {
    const run = this.get(id);
    const station = this.#lab.find(run.rigId);
    if (isRigRun(run) && station?.motor.concerns(run)) await station.motor.stop(by);
    else if (!station && (motorIsOn(run) || this.#startUnanswered(run))) throw this.#rigMissing(run);
  }

  async markLoadApplied(id: string): Promise<void> {
    const { run, station } = this.#onRig(id, 'loaded');
    if (run.state !== 'running') throw wrongState(run, 'loaded');
    await station.markLoadApplied();
  }

  async enterCounter(id: string, counterReading: number, by: string): Promise<void> {
    const { run, station } = this.#onRig(id, 'given a reading');
    if (station.mounted?.id !== id) throw wrongState(run, 'given a reading');
    await station.enterCounter(counterReading);
    // Nothing else holds a typed reading, so it is on disk before it is answered.
    this.#commit({ run: this.get(id), effects: [note('counter-read', { counterReading }, by)] });
  }

  finish(id: string, request: Signed<FinishRequest>): void {
    const run = this.#caughtUp(id);
    const station = this.#lab.find(run.rigId);
    const inContact = station?.connected ?? false;
    const reading = station?.reading;
    const isCoasting = reading?.testId === run.tracking?.testId && Boolean(reading?.counting && reading.speedRpm);
    const startUnanswered = this.#startUnanswered(run);
    this.#commit(finish(run, { ...request, inContact, startUnanswered, isCoasting, atMs: Date.now() }));
    if (run.state !== 'finished' && !inContact && !station?.mounted) station?.motor.holdStop();
  }

  reopen(id: string, request: { revision: number; reason: string; by: string }): void {
    const { run, station } = this.#onRig(id, 'reopened');
    const other = station.mounted ?? station.motor.startingRun;
    if (other && run.state === 'finished') throw rigHolds(station.rig.name, other);
    const { reading } = station;
    const turnsAfterResult =
      reading?.testId === run.tracking.testId && !reading.speedRpm ? reading.turnsAfterResult : null;
    const testId = this.#context.store.runs.issueTestId(id);
    station.commit(reopen(run, { ...request, testId, turnsAfterResult, atMs: Date.now() }));
  }

  correct(id: string, request: Signed<CorrectionRequest>): void {
    const run = this.get(id);
    const campaign = this.#context.store.campaigns.get(run.campaignId);
    const predictAgain = ({ specimen, stressMPa }: Run) =>
      predictFor(campaign, specimen.diameterMm as number, stressMPa);
    this.#commit(correct(run, { ...request, predictAgain, atMs: Date.now() }));
  }

  addNote(id: string, text: string, by: string): void {
    this.#commit({ run: this.get(id), effects: [note('note', { text }, by)] });
  }

  addPhoto(id: string, photo: Photo, by: string): string {
    const run = this.get(id);
    const photoId = this.#context.store.history.addPhoto(id, photo);
    this.#context.journal.note(run, 'photo', { photoId }, by);
    return photoId;
  }

  #commit({ run, effects }: Step): void {
    const station = this.#lab.find(run.rigId);
    if (station && isRigRun(run)) station.commit({ run, effects });
    else this.#context.journal.commit({ run, effects });
  }

  #caughtUp(id: string): Run {
    this.#lab.find(this.get(id).rigId)?.catchUp();
    return this.get(id);
  }

  #startUnanswered(run: Run): boolean {
    if (!isRigRun(run)) return false;
    const state = this.#lab.find(run.rigId)?.ledger.state ?? this.#context.store.rigs.state(run.rigId);
    return state.unansweredTestId === run.tracking.testId;
  }

  #onRig(id: string, action: string): { run: RigRun; station: Station } {
    const run = this.#caughtUp(id);
    if (!isRigRun(run)) throw wrongState(run, action);
    const station = this.#lab.find(run.rigId);
    if (!station) throw this.#rigMissing(run);
    return { run, station };
  }

  #rigMissing(run: Run): Refusal {
    return new Refusal(503, 'rig-offline', `This service has no rig "${run.rigId}". Start it with that rig's file.`);
  }
}
