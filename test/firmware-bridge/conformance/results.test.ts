import { describe, expect, test } from 'vitest';
import { BOARDS, WITH_LOAD_CELL } from './host.ts';

describe.each(BOARDS)('results from $name', ({ board }) => {
  test('the count at the break is the result, and it stays latched while the shaft coasts', () => {
    const host = board().ready().running();
    host.rig.breakSpecimen();
    const { cycles } = host.untilPhase('fracture');
    expect([cycles, host.rig.motorOn]).toEqual([host.rig.trueCycles, false]);
    host.command('STOP');
    const atRest = host.untilAtRest();
    expect(atRest).toMatchObject({ phase: 'fracture', cause: null, cycles, uncountedCycles: 0 });
    expect(atRest.turnsAfterResult).toBeGreaterThan(50);
    expect(atRest.odometerTurns).toBe(cycles + atRest.turnsAfterResult);
  });

  test.each([2 ** 15, 2 ** 24, 2 ** 32, 1e10])(
    'it counts exactly past %d, to a run-out at the limit itself',
    (mark) => {
      const host = board().ready();
      host.start({ cycles: mark - 10, runoutCycles: mark + 11 });
      const { cycles, odometerTurns, turnsAfterResult } = host.untilPhase('runout');
      expect([cycles, odometerTurns - turnsAfterResult, host.rig.motorOn]).toEqual([mark + 11, 21, false]);
    },
  );

  test('a stop ends no test: coast-down counts, and a start resumes from the count that the board holds', () => {
    const host = board().ready().running({ cycles: 1000 });
    host.command('STOP');
    const atStop = host.reading.cycles;
    expect(host.untilAtRest()).toMatchObject({ phase: 'stopped', cycles: 1000 + host.rig.trueCycles });
    expect(host.reading.cycles - atStop).toBeGreaterThan(50);
    host.running({ cycles: 5 }).rig.breakSpecimen();
    expect(host.untilPhase('fracture')).toMatchObject({ cycles: 1000 + host.rig.trueCycles, uncountedCycles: 0 });
  });

  test('a fracture during coast-down is a result', () => {
    const host = board().ready().running();
    host.command('STOP');
    host.rig.advance(500);
    host.rig.breakSpecimen();
    expect(host.untilPhase('fracture').cycles).toBe(host.rig.trueCycles);
  });

  test('a run-out during coast-down is a result, and a higher limit resumes it', () => {
    const host = board().ready().running({ runoutCycles: 100 });
    host.until(() => host.reading.cycles > 70);
    host.command('STOP');
    expect(host.reading.phase).toBe('stopped');
    const { turnsAfterResult } = host.untilAtRest();
    expect(host.reading).toMatchObject({ phase: 'runout', cycles: 100 });
    expect([host.start({ runoutCycles: 100 }), host.start({ runoutCycles: 200 })]).toEqual(['runout', 'ok']);
    expect(host.reading).toMatchObject({ cycles: 100, uncountedCycles: turnsAfterResult, turnsAfterResult: 0 });
    host.command('STOP');
    host.start({ testId: 8, cycles: 3 });
    expect(host.reading).toMatchObject({ testId: 8, cycles: 3, uncountedCycles: 0 });
  });

  test('weights lifted at standstill are no fracture, but bar a start', () => {
    const host = board().ready().running();
    host.command('STOP');
    host.untilAtRest();
    host.rig.machine.weightsLifted = true;
    host.rig.advance(500);
    expect(host.reading).toMatchObject({ phase: 'stopped', inputs: { fractureSwitch: 'tripped' } });
    expect(host.start()).toBe('fracture-switch');
  });

  test.each([
    ['a LOAD command', {}],
    ['the load cell', WITH_LOAD_CELL],
  ])('it can reach speed unloaded, and count from %s', (_, loadCell) => {
    const host = board().ready();
    host.rig.machine.weightsLifted = true;
    host.rig.advance(200);
    host.running({ waitForLoad: 1, ...loadCell });
    expect(host.applyLoad()).toBe('fracture-switch');
    expect(host.reading).toMatchObject({ phase: 'running', counting: false, cycles: 0 });
    host.rig.machine.weightsLifted = false;
    host.rig.advance(30);
    if (loadCell !== WITH_LOAD_CELL) expect([host.applyLoad(), host.applyLoad()]).toEqual(['ok', 'ok']);
    host.rig.advance(600);
    host.rig.breakSpecimen();
    // The load is seen up to one conversion, 0.1 s or six turns, after it arrives.
    expect(host.rig.trueCycles - host.untilPhase('fracture').cycles).toBeOneOf([0, 1, 2, 3, 4, 5, 6]);
    expect(host.reading.cycles).toBeGreaterThan(25);
  });

  test('a specimen that breaks while the board waits to be told of the load still stops the motor', () => {
    const host = board().ready().running({ waitForLoad: 1 });
    host.rig.advance(1000);
    host.rig.breakSpecimen();
    expect([host.untilPhase('fracture').cycles, host.rig.motorOn]).toEqual([0, false]);
  });

  test('it does not wait for the load for ever', () => {
    const host = board().ready({ armTimeoutSeconds: 1 });
    host.start({ waitForLoad: 1 });
    expect(host.untilPhase('stopped')).toMatchObject({ cause: 'arm-timeout', cycles: 0 });
  });
});
