import { afterEach, expect, test, vi } from 'vitest';
import type { Driver } from '../../../firmware-bridge/driver.ts';
import { createSimulatorDriver } from '../../../firmware-bridge/simulator/index.ts';
import { drawLifeCycles } from '../../../firmware-bridge/simulator/life.ts';
import { SIMULATOR_RIG } from '../../../rigs/simulator-rig.ts';
import { ORDER, watch } from '../native/watch.ts';

const drivers: Driver[] = [];
afterEach(async () => {
  await Promise.all(drivers.splice(0).map((driver) => driver.close()));
  vi.useRealTimers();
});

/** On a clock that the test winds, so that hours of machine time cost nothing. */
async function simulator(timeFactor: number) {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  // Commands take time, during which a fast simulator moves on.
  const now = performance.now;
  let lagMs = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => {
    lagMs += 0.02;
    return now() + lagMs;
  });
  const watched = watch(createSimulatorDriver(SIMULATOR_RIG, { timeFactor }));
  drivers.push(watched.driver);
  const wait = (ms: number) => vi.advanceTimersByTimeAsync(ms);
  const result = async () => {
    while (watched.latest().phase === 'running') await wait(100);
    return watched.latest();
  };
  await wait(0);
  return { ...watched, wait, result };
}

test('it needs no port and no button, and says that it is simulated', async () => {
  const { driver, events, latest } = await simulator(1);
  expect(events[0]).toEqual({ kind: 'connected', port: null, boardId: 'simulator', simulated: true });
  await driver.start(ORDER);
  expect([driver.capabilities.startButton, latest().phase]).toEqual([false, 'running']);
});

test('it spins up in 2 s and coasts for 5 s', async () => {
  const { driver, latest, wait } = await simulator(1);
  await driver.start(ORDER);
  await wait(1000);
  expect(latest().speedRpm).toBeCloseTo(1710, -1);
  await wait(9000);
  await driver.stop();
  await wait(6000);
  // 57 turns a second, for half of 2 s, 8 s, and half of 5 s.
  expect(latest()).toMatchObject({ cycles: Math.floor(57 * 11.5), speedRpm: 0 });
});

test('at 100000 times real time it sends ten readings a second, and runs out exactly at the limit', async () => {
  const { driver, readings, result } = await simulator(100_000);
  await driver.start({ ...ORDER, runoutCycles: 1e8 });
  const before = readings().length;
  expect(await result()).toMatchObject({ phase: 'runout', cycles: 1e8, turnsAfterResult: expect.closeTo(142, -1) });
  // 10^8 turns at 57 a second are 17.5 s at this factor.
  expect(readings().length - before).toBe(176);
});

test.each([1, 300, 100_000])('at factor %d, 200 specimens each start the instant the last one ends', async (factor) => {
  const { driver, result, events } = await simulator(factor);
  for (let testId = 1; testId <= 200; testId++) {
    const stressMPa = testId % 2 ? 750 : 450;
    const life = drawLifeCycles(1, testId, stressMPa);
    const ending = ['fracture', 'fracture', 'runout', 'stopped', 'fracture'][testId % 5];
    const runoutCycles = ending === 'runout' ? life - 1 : 1e10;
    await driver.start({
      ...ORDER,
      testId,
      stressMPa: ending === 'stopped' ? 100 : stressMPa,
      runoutCycles,
      cycles: life - 30,
    });
    if (ending === 'stopped') await driver.stop();
    const cycles = ending === 'stopped' ? expect.any(Number) : Math.min(life, runoutCycles);
    expect(await result()).toMatchObject({ testId, phase: ending, cycles, uncountedCycles: 0 });
    events.splice(0, events.length - 1);
  }
});

test('a broken specimen cannot be run on', async () => {
  const { driver, result } = await simulator(100_000);
  const order = { ...ORDER, stressMPa: 600 };
  await driver.start(order);
  expect((await result()).inputs.fractureSwitch).toBe('intact');
  await expect(driver.start(order)).rejects.toMatchObject({ reason: 'fracture-switch' });
});

test('a test that is resumed on a blank simulator keeps its life', async () => {
  const order = { ...ORDER, stressMPa: 450 };
  const lives = [];
  for (const cycles of [0, 12_345]) {
    const { driver, result } = await simulator(10_000);
    await driver.start({ ...order, cycles });
    lives.push((await result()).cycles);
  }
  expect(lives[1]).toBe(lives[0]);
});

test("its load cell follows the order's load and calibration, and begins a count from load at speed", async () => {
  const { driver, latest, wait } = await simulator(1000);
  await driver.start({ ...ORDER, countFrom: 'load', loadN: 120, loadCell: { tareRaw: 500, rawPerN: -30 } });
  expect(latest()).toMatchObject({ counting: false, loadN: 120, loadCellRaw: 500 - 120 * 30 });
  await wait(2500);
  expect(latest().odometerTurns - latest().cycles).toSatisfy(
    (unloadedTurns) => unloadedTurns > 10 && unloadedTurns < 60,
  );
});

test('without a calibration, a count from load waits in real time to be told', async () => {
  const { driver, latest, wait } = await simulator(100_000);
  await driver.start({ ...ORDER, countFrom: 'load' });
  await wait(10_000);
  expect(latest()).toMatchObject({ phase: 'running', counting: false, cycles: 0 });
  await driver.markLoadApplied();
  expect(latest().counting).toBe(true);
});
