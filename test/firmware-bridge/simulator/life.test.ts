import { expect, test } from 'vitest';
import { drawLifeCycles } from '../../../firmware-bridge/simulator/life.ts';

const lives = (stressMPa: number, seed = 1) =>
  Array.from({ length: 1001 }, (_, testId) => drawLifeCycles(seed, testId, stressMPa)).sort((a, b) => a - b);

test('lives scatter about 30,000 cycles at 480 MPa, and differ by seed', () => {
  const sorted = lives(480);
  expect(sorted[500] / 30_000).toBeCloseTo(1, 1);
  expect(Math.log10(sorted[841] / sorted[159]) / 2).toBeCloseTo(0.12, 1);
  expect(lives(480, 2)).not.toEqual(sorted);
});

test('half of the specimens outlast any test at 330 MPa, all at 280 and none at 380', () => {
  const endless = (stressMPa: number) => lives(stressMPa).filter((life) => life === Number.POSITIVE_INFINITY).length;
  expect([endless(280), endless(330), endless(380)]).toEqual([1001, expect.closeTo(500, -2), 0]);
});

test('no life is under a thousand cycles', () => {
  expect(lives(800)[0]).toBe(1000);
});
