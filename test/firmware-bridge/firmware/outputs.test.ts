import { expect, test } from 'vitest';
import { firmware } from '../conformance/host.ts';

const SETPOINT_PIN = 11;
const ARMED_LAMP_PIN = 13;

/** Samples once a millisecond, which the PWM's 980 Hz walks through evenly. */
function duty({ rig }: ReturnType<typeof firmware>) {
  const samples = Array.from({ length: 510 }, () => {
    rig.advance(1);
    return rig.outputIsHigh(SETPOINT_PIN);
  });
  return samples.filter(Boolean).length / samples.length;
}

test('the speed setpoint is a duty of setpoint / 255 while the motor is on, and zero otherwise', () => {
  const host = firmware({ withPwm: true }).ready({ setpoint: 191 });
  expect(duty(host)).toBe(0);
  expect(duty(host.running())).toBeCloseTo(0.75, 1);
  host.command('STOP');
  expect(duty(host)).toBe(0);
});

test('the lamp shows that the rig is armed', () => {
  const host = firmware().ready({ startButton: 1 });
  const lampAfter = (act: () => unknown) => act() && host.rig.outputIsHigh(ARMED_LAMP_PIN);
  expect([lampAfter(() => host.start()), lampAfter(() => host.command('STOP'))]).toEqual([true, false]);
});
