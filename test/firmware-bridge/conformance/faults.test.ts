import { describe, expect, test } from 'vitest';
import { seal } from '../../../firmware-bridge/protocol/checksum.ts';
import { BOARDS } from './host.ts';

describe.each(BOARDS)('faults on $name', ({ board }) => {
  function expectTruthInBounds({ reading, rig }: ReturnType<typeof board>) {
    expect(rig.trueCycles).toBeGreaterThanOrEqual(reading.cycles);
    expect(rig.trueCycles).toBeLessThanOrEqual(reading.cycles + reading.uncountedCycles);
  }

  test.each([
    ['guard', { guardClosed: false }],
    ['emergency-stop', { emergencyStopClear: false }],
    ['switch-wiring', { switchWireCut: true }],
    ['stall', { speedShare: 0.2 }],
    ['overspeed', { speedShare: 1.3 }],
  ])('%s stops the motor, is no result, and stays stopped until a new start', (cause, fault) => {
    const host = board().ready().running();
    const sound = Object.fromEntries(Object.keys(fault).map((key) => [key, host.rig.machine[key]]));
    Object.assign(host.rig.machine, fault);
    expect([host.untilPhase('stopped').cause, host.rig.motorOn]).toEqual([cause, false]);
    if (!('speedShare' in fault)) expect(host.start()).toBe(cause);
    Object.assign(host.rig.machine, sound);
    const { phase, cycles, uncountedCycles } = host.untilAtRest();
    expect([phase, cycles + (cause === 'switch-wiring' ? uncountedCycles : 0)]).toEqual([
      'stopped',
      host.rig.trueCycles,
    ]);
    expect(host.start()).toBe('ok');
  });

  test('turns after a break that tears off the switch wire are doubted, not counted', () => {
    const host = board().ready().running();
    host.rig.breakSpecimen();
    host.rig.machine.switchWireCut = true;
    const { cause, cycles, uncountedCycles, odometerTurns } = host.untilAtRest();
    expect([cause, cycles, uncountedCycles]).toEqual(['switch-wiring', host.rig.trueCycles, odometerTurns - cycles]);
  });

  test('a motor that never turns is a stall', () => {
    const host = board().ready({ spinUpSeconds: 1 });
    host.rig.machine.speedShare = 0;
    host.start();
    expect(host.untilPhase('stopped').cause).toBe('stall');
  });

  test('a shaft that keeps turning while switched off raises the alarm, is counted, and bars a start', () => {
    const host = board().ready({ coastDownSeconds: 1 }).running();
    host.rig.machine.contactorWelded = true;
    host.command('STOP');
    expect(host.reading.turningWhileOff).toBe(false);
    host.until(() => host.reading.turningWhileOff, 1200);
    expect(host.start()).toBe('turning');
    host.rig.machine.contactorWelded = false;
    expect(host.untilAtRest()).toMatchObject({ turningWhileOff: false, cycles: host.rig.trueCycles });
  });

  test('without the computer it carries on to its result', () => {
    const host = board().ready();
    host.start({ runoutCycles: 250 });
    expect(host.untilPhase('runout').cycles).toBe(250);
  });

  test('or it stops, where it was set up to', () => {
    const host = board().ready({ hostTimeoutSeconds: 1 });
    host.start();
    for (let ping = 0; ping < 3; ping++) {
      host.rig.advance(600);
      host.rig.write(seal('0 PING'));
    }
    expect(host.reading.phase).toBe('running');
    expect(host.untilPhase('stopped').cause).toBe('host-lost');
  });

  test('a reset stops the motor, keeps the identity and the count, and admits what it may have missed', () => {
    const host = board().ready().running();
    const [{ boardId }, { cycles }] = [host.identity, host.reading];
    expect(host.restart(() => host.rig.reset())).toMatchObject({ testId: 7, phase: 'stopped', cause: 'reset' });
    expect([host.identity.boardId, host.rig.motorOn]).toEqual([boardId, false]);
    expect(host.reading.cycles).toBeGreaterThanOrEqual(cycles);
    expect(host.untilAtRest().cycles).toBeLessThan(host.rig.trueCycles);
    expectTruthInBounds(host);
    // 4104 rpm for one second, and half of that for the six seconds of coast-down.
    expect(host.reading.uncountedCycles).toBe(274);
  });

  test('a specimen that breaks during a reset is still a result', () => {
    const host = board().ready().running();
    host.restart(() => {
      host.rig.breakSpecimen();
      host.rig.reset();
    });
    host.untilPhase('fracture');
    expectTruthInBounds(host);
  });

  test('a power cut loses no more than it admits, and lifted weights after it are no fracture', () => {
    const host = board().ready().running();
    host.until(() => host.reading.cycles > 350);
    host.rig.cutPower();
    host.until(() => host.rig.speedRpm === 0);
    host.rig.machine.weightsLifted = true;
    host.restart(() => host.rig.restorePower());
    host.rig.advance(300);
    expect(host.reading).toMatchObject({
      phase: 'stopped',
      cause: 'power-loss',
      cycles: 256,
      uncountedCycles: 256 + 274,
    });
    expectTruthInBounds(host);
  });

  test.each(['stopped', 'fracture'])('at rest and %s, neither a reset nor a power cut changes anything', (phase) => {
    const host = board().ready().running();
    if (phase === 'stopped') host.command('STOP');
    else host.rig.breakSpecimen();
    const { cycles, cause, turnsAfterResult } = host.untilAtRest();
    const kept = { testId: 7, phase, cause, cycles, turnsAfterResult, uncountedCycles: 0 };
    expect(host.restart(() => host.rig.reset())).toMatchObject(kept);
    host.rig.cutPower();
    expect(host.restart(() => host.rig.restorePower())).toMatchObject(kept);
  });
});
