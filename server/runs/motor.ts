import type { Driver, Reading, StartOrder } from '../../firmware-bridge/driver.ts';
import { messageOf, Refusal } from '../refusal.ts';
import { checkCommissioned } from '../rigs/commissioned.ts';
import { command } from './drivers.ts';
import { type StartDecision, start } from './machine/decisions.ts';
import { motorIsOn, type RigRun } from './run.ts';
import { checkRigIsFree, checkStart } from './start-checks.ts';
import type { Station, StationContext } from './station.ts';

export const isOn = (reading: Reading | null) => reading?.phase === 'running' || reading?.phase === 'armed';

/** The only code that starts or stops one rig's motor. */
export class Motor {
  readonly #station: Station;
  readonly #driver: Driver;
  readonly #context: StationContext;
  /** The test whose start is under way. */
  #startingTestId: number | null = null;
  /** A simulated test's own time factor, kept for when it is resumed. */
  #pace: { testId: number; timeFactor: number } | null = null;

  constructor(station: Station, driver: Driver, context: StationContext) {
    this.#station = station;
    this.#driver = driver;
    this.#context = context;
  }

  get mayBeOn(): boolean {
    const { reading, run } = this.#station;
    return this.#startingTestId !== null || isOn(reading) || (run !== null && motorIsOn(run));
  }

  isStarting(run: RigRun): boolean {
    return this.#startingTestId === run.tracking.testId;
  }

  timeFactorOf(testId: number | undefined): number | undefined {
    return this.#pace && this.#pace.testId === testId ? this.#pace.timeFactor : undefined;
  }

  /** Whether a Stop aimed at this run concerns the motor as it is now. */
  concerns(run: RigRun): boolean {
    const { mounted, reading, connected } = this.#station;
    if (this.#startingTestId !== null) return this.isStarting(run);
    if (mounted) return mounted.id === run.id;
    return reading?.testId === run.tracking.testId || (run.state === 'prepared' && !connected);
  }

  async start(run: RigRun, decision: Omit<StartDecision, 'loadCell'>): Promise<void> {
    const station = this.#station;
    const step = start(run, { ...decision, loadCell: station.calibration.loadCell });
    this.#checkNotStarting();
    checkCommissioned(station.rig, this.#context.store.rigs);
    checkStart(run, station.status(), station.freshLoadN());
    if (decision.timeFactor) this.#pace = { testId: run.tracking.testId, timeFactor: decision.timeFactor };
    // On record first: a motor never starts where its run could not be written.
    station.commit(step);
    try {
      for (const effect of step.effects) if (effect.kind === 'start-motor') await this.#send(effect.order);
    } catch (error) {
      this.#context.journal.note(run, 'start-failed', { problem: messageOf(error) });
      throw error;
    }
  }

  /** Runs the motor outside any run, for commissioning. The machine stops itself after `turns`. */
  async startTrial(turns: number): Promise<void> {
    const station = this.#station;
    this.#checkNotStarting();
    checkRigIsFree(station.status());
    // A board with no fracture switch runs only while its load cell has a load to watch.
    const { link } = station.rig;
    const watchesLoad = link.driver === 'native' && !link.fractureSwitch;
    await this.#send({
      testId: this.#context.store.runs.issueTestId(null),
      cycles: 0,
      runoutCycles: turns,
      countFrom: 'start',
      loadN: watchesLoad ? (station.freshLoadN() ?? 0) : 0,
      loadCell: watchesLoad ? station.calibration.loadCell : null,
      stressMPa: 0,
    });
  }

  /** The bytes go out before anything touches the disk. `by` is null for a Stop that is sent again. */
  async stop(by: string | null): Promise<void> {
    const { mounted: run, rig } = this.#station;
    const { journal } = this.#context;
    const mayBeOn = this.mayBeOn;
    const stopping = command(this.#driver.stop());
    if (run && mayBeOn && by) journal.note(run, 'stop-requested', {}, by);
    try {
      await stopping;
    } catch (error) {
      this.holdStop();
      if (!mayBeOn) return;
      if (run && by) journal.note(run, 'stop-undelivered');
      const message = `Stop did not reach ${rig.name}. Use the emergency stop at the machine. It is sent again when contact returns. (${messageOf(error)})`;
      throw new Refusal(503, 'stop-undelivered', message);
    }
  }

  /** Stops the motor as soon as the rig is heard again, even after a restart of the service. */
  holdStop(): void {
    this.#setStopPending(true);
    this.#context.journal.attempt(() => this.#station.ledger.write(this.#driver));
  }

  /** Called with each reading. */
  settlePendingStop(reading: Reading): void {
    if (!this.#station.ledger.state.stopPending) return;
    this.#setStopPending(false);
    // If this one fails too, `stop` holds it again.
    if (isOn(reading)) this.stop(null).catch(() => {});
  }

  #setStopPending(isPending: boolean): void {
    this.#station.ledger.state.stopPending = isPending;
    this.#context.events.emit('rig', this.#station.rig.id);
  }

  #checkNotStarting(): void {
    if (this.#startingTestId === null) return;
    const message = `A start is already under way on ${this.#station.rig.name}.`;
    throw new Refusal(409, 'wrong-state', message, { state: 'armed' });
  }

  async #send(order: StartOrder): Promise<void> {
    this.#startingTestId = order.testId;
    this.#setStopPending(false);
    try {
      await command(this.#driver.start({ ...order, timeFactor: this.timeFactorOf(order.testId) }));
    } finally {
      this.#startingTestId = null;
    }
  }
}
