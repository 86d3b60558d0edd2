import { z } from 'zod';
import type { Rig } from '../../rigs/rig.ts';
import { type Driver, DriverError, type DriverEvent } from '../driver.ts';
import {
  heldTestSchema,
  isUnderWay,
  NO_TEST,
  readingOf,
  started,
  stopped,
  topTurnsPerMs,
  turned,
} from '../reader/held-test.ts';

const memorySchema = z.object({
  test: heldTestSchema,
  /** The last typed reading, and the step that it made, which a lower reading may take back. */
  last: z.object({ value: z.number(), step: z.number() }).nullable(),
  /** The time that the motor has run since that reading. */
  ranMs: z.number(),
  runningSinceMs: z.number().nullable(),
});

const refused = (reason: string, message: string) => new DriverError('refused', message, reason);

/** A machine with a mechanical counter: a person works the motor and types the readings. It latches no result. */
export function createManualDriver(rig: Rig, memory: unknown): Driver {
  const { link } = rig;
  if (link.driver !== 'manual') throw new TypeError(`${rig.id} is not a manual rig.`);
  const { counterDigits, cyclesScale } = link;
  const lap = 10 ** (counterDigits ?? Number.POSITIVE_INFINITY);
  const turnsOf = (steps: number) => steps * cyclesScale;
  let { test, last, ranMs, runningSinceMs } = memorySchema.safeParse(memory).data ?? {
    test: NO_TEST,
    last: null,
    ranMs: 0,
    runningSinceMs: null,
  };
  let listener: ((event: DriverEvent) => void) | undefined;
  const report = () => listener?.({ kind: 'reading', reading: readingOf(test) });

  /** Brings the running time up to now, and gives the most steps that the counter can have made in it. */
  function reach(): number {
    if (runningSinceMs !== null) ranMs += Math.max(0, Date.now() - runningSinceMs);
    runningSinceMs = test.phase === 'running' ? Date.now() : null;
    return (ranMs * topTurnsPerMs(rig.speedRpm)) / cyclesScale;
  }

  function checked(value: number | undefined): number {
    if (value === undefined) throw refused('counter-needed', 'Type what the counter shows before starting.');
    if (value < lap) return value;
    throw refused('counter-too-long', `The counter has ${counterDigits} digits, so it cannot show ${value}.`);
  }

  function advance(value: number, step: number) {
    const hiddenLaps = Math.floor((reach() - step) / lap);
    test = turned(test, turnsOf(step), hiddenLaps > 0 ? turnsOf(hiddenLaps * lap) : 0);
    last = { value, step };
    ranMs = 0;
  }

  function follow(from: NonNullable<typeof last>, value: number) {
    const step = value - from.value;
    const mayHaveRolled = step + lap <= Math.max(reach(), from.value > 0.9 * lap ? lap / 2 : 0);
    if (step >= 0) return advance(value, step);
    // A lower reading either follows a roll-over or replaces a mistyped one. The time that has passed tells which.
    const mayCorrect = from.step + step >= 0;
    if (mayCorrect && step + lap > reach()) {
      test = turned(test, turnsOf(step));
      last = { value, step: from.step + step };
    } else if (mayHaveRolled) {
      advance(value, step + lap);
      listener?.({ kind: 'glitch', code: 'counter-wrapped' });
    } else {
      const advice = 'Check the digits. If the counter was zeroed, stop, and resume from a reading of 0.';
      throw refused('counter-backwards', `The counter showed ${from.value}, and ${value} is less. ${advice}`);
    }
  }

  return {
    capabilities: {
      startsMotor: false,
      stopsMotor: false,
      startButton: false,
      countsFromLoad: false,
      typedCounter: true,
    },
    open(onEvent) {
      listener = onEvent;
      queueMicrotask(() => {
        listener?.({ kind: 'connected', port: null, boardId: null, simulated: false });
        report();
      });
    },
    async start(order) {
      const resumed = order.testId === test.testId ? last : null;
      const value = checked(order.counterReading ?? resumed?.value);
      if (resumed && (value > 0 || resumed.value === 0)) {
        if (order.counterReading !== undefined) follow(resumed, value);
      } else {
        // The counter was zeroed, and with it any turns that were never typed.
        if (resumed) test = turned(test, 0, turnsOf(reach()));
        last = { value, step: 0 };
        ranMs = 0;
      }
      test = started(test, { ...order, countFrom: 'start' });
      runningSinceMs = Date.now();
      report();
    },
    async stop() {
      test = stopped(test, 'command');
      reach();
      report();
    },
    async markLoadApplied() {
      throw refused('not-supported', 'A manual rig counts from the reading typed at its start.');
    },
    async enterCounter(counterReading) {
      if (!last || !isUnderWay(test)) throw refused('no-test', 'Start a run before typing its counter.');
      follow(last, checked(counterReading));
      report();
    },
    memory: () => ({ test, last, ranMs, runningSinceMs }),
    async close() {
      listener = undefined;
    },
  };
}
