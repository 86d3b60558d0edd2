import { describe, expect, test } from 'vitest';
import { seal } from '../../../firmware-bridge/protocol/checksum.ts';
import { firmware, WITH_LOAD_CELL } from '../conformance/host.ts';
import { CYCLES_PER_MS } from '../emulator/chip.ts';

describe('counting with chattering edges, spikes and a serial line that is never quiet', () => {
  test.for([
    { rpm: 12_000, pulsesPerTurn: 1, spinUpMs: 1500, duty: 0.5 },
    { rpm: 12_000, pulsesPerTurn: 8, spinUpMs: 1500, duty: 0.5 },
    { rpm: 12_000, pulsesPerTurn: 2, spinUpMs: 1500, duty: 0.1 },
    { rpm: 3420, pulsesPerTurn: 1, spinUpMs: 300, duty: 0.5 },
    { rpm: 3420, pulsesPerTurn: 8, spinUpMs: 300, duty: 0.5 },
    { rpm: 300, pulsesPerTurn: 3, spinUpMs: 3000, duty: 0.3 },
  ])('is exact to $rpm rpm in $spinUpMs ms and back, at $pulsesPerTurn a turn', async (shaft, { annotate }) => {
    const { rpm, pulsesPerTurn } = shaft;
    const host = firmware(shaft).ready({ pulsesPerTurn, stallRpm: rpm / 2, overspeedRpm: rpm * 1.2 });
    const { chip } = host.rig;
    const talkUntil = (isSo: () => boolean) => {
      while (!isSo()) {
        host.rig.write(`${seal('0 PING')}${'#'.repeat(120)}\n`);
        expect(host.command('HELLO-AGAIN')).toBe('unknown');
      }
    };
    host.start(WITH_LOAD_CELL);
    talkUntil(() => host.rig.speedRpm === rpm);
    const [fromMs, sleptBefore] = [host.rig.nowMs, chip.sleptCycles];
    talkUntil(() => host.rig.nowMs > fromMs + 1000);
    const awake = 1 - (chip.sleptCycles - sleptBefore) / ((host.rig.nowMs - fromMs) * CYCLES_PER_MS);
    expect(host.reading.phase).toBe('running');
    expect(host.reading.speedRpm / rpm).toBeCloseTo(1, 1);
    host.command('STOP');
    talkUntil(() => host.rig.speedRpm === 0);
    expect(host.untilAtRest()).toMatchObject({ cycles: host.rig.trueCycles, uncountedCycles: 0 });
    expect(host.rig.hx711.poweredDownTimes).toBe(0);
    const edges = host.rig.shaft.sensorEdges;
    expect(edges).toBeGreaterThan(4 * pulsesPerTurn * host.rig.trueCycles);
    await annotate(`${host.rig.trueCycles} turns from ${edges} edges; ${Math.round(awake * 100)} % busy at speed`);
  });
});

test('turns by hand, with no test, reach the odometer', () => {
  const host = firmware({ rpm: 100, pulsesPerTurn: 4 }).ready({ pulsesPerTurn: 4 });
  host.rig.machine.contactorWelded = true;
  host.until(() => host.rig.trueCycles === 3);
  host.rig.machine.contactorWelded = false;
  expect(host.untilAtRest()).toMatchObject({ odometerTurns: host.rig.trueCycles, cycles: 0, turningWhileOff: false });
});

test.each([
  { pulsesPerTurn: 8, duty: 0.5 },
  { pulsesPerTurn: 1, duty: 0.03 },
])('after a reset it picks up a shaft that is at full speed, at $pulsesPerTurn a turn', (sensor) => {
  const host = firmware(sensor).ready({ pulsesPerTurn: sensor.pulsesPerTurn, coastDownSeconds: 1 }).running();
  host.rig.machine.contactorWelded = true;
  host.restart(() => host.rig.reset(100));
  host.until(() => host.reading.turningWhileOff, 1500);
  expect([host.reading.speedRpm, host.rig.outputIsHigh(12)]).toEqual([expect.closeTo(3420, -2), true]);
});

test('a lost sensor stops the motor, and the turns that it hid are within the uncounted cycles', () => {
  const host = firmware().ready().running();
  host.rig.machine.sensorWireCut = true;
  expect(host.until(() => !host.rig.motorOn)).toBeLessThan(1000);
  const { cause, cycles, uncountedCycles } = host.untilAtRest();
  expect(cause).toBe('stall');
  expect(host.rig.trueCycles).toSatisfy((truth) => truth > cycles + 50 && truth <= cycles + uncountedCycles);
});
