import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createManualDriver } from '../../../firmware-bridge/manual/index.ts';
import { readRigFile } from '../../../server/rigs/rig-file.ts';

const template = readRigFile('rigs/templates/manual.yaml');
const runMinutes = (minutes: number) => vi.advanceTimersByTime(minutes * 60_000);

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

function open(link = {}, memory?: unknown) {
  const driver = createManualDriver({ ...template, link: { driver: 'manual', cyclesScale: 1, ...link } }, memory);
  const machine = {
    driver,
    reading: undefined,
    start: (counterReading?: number) =>
      driver.start({ testId: 1, cycles: 0, runoutCycles: 1e6, countFrom: 'start', counterReading }),
  };
  driver.open((event) => event.kind === 'reading' && Object.assign(machine, { reading: event.reading }));
  return machine;
}

it('counts the advance of the typed readings, scaled, across a restart', async () => {
  const first = open({ cyclesScale: 100 });
  await first.start(500);
  await first.driver.enterCounter(520);
  const second = open({ cyclesScale: 100 }, JSON.parse(JSON.stringify(first.driver.memory())));
  await second.driver.stop();
  await second.driver.enterCounter(531.5);
  expect(second.reading).toMatchObject({ phase: 'stopped', cause: 'command', cycles: 3150 });
});

it('lets a mistyped reading be replaced, and latches no run-out on it', async () => {
  const machine = open({ counterDigits: 8 });
  await machine.start(1000);
  runMinutes(60);
  await machine.driver.enterCounter(1_690_000);
  expect(machine.reading.phase).toBe('running');
  await machine.driver.enterCounter(169_000);
  expect(machine.reading.cycles).toBe(168_000);
});

it('refuses a missing, impossible or backward reading, and changes nothing', async () => {
  const machine = open({ counterDigits: 6 });
  await expect(machine.start()).rejects.toMatchObject({ reason: 'counter-needed' });
  await machine.start(5000);
  await expect(machine.driver.enterCounter(1e6)).rejects.toMatchObject({ reason: 'counter-too-long' });
  await expect(machine.driver.enterCounter(4000)).rejects.toMatchObject({ reason: 'counter-backwards' });
  expect(machine.reading.cycles).toBe(0);
});

it('follows a roll-over, and flags laps that nobody saw', async () => {
  const machine = open({ counterDigits: 5 });
  await machine.start(80_000);
  runMinutes(10);
  await machine.driver.enterCounter(8000);
  expect(machine.reading).toMatchObject({ cycles: 28_000, uncountedCycles: 0 });
  runMinutes(50);
  await machine.driver.enterCounter(48_000);
  expect(machine.reading).toMatchObject({ cycles: 68_000, uncountedCycles: 100_000 });
});

it('takes the reading at a resume as the end of the stretch before', async () => {
  const machine = open();
  await machine.start(100);
  await machine.driver.stop();
  await machine.start(900);
  expect(machine.reading).toMatchObject({ phase: 'running', cycles: 800 });
});

it('flags the turns that were lost when the counter was zeroed unread', async () => {
  const machine = open();
  await machine.start(100);
  runMinutes(2);
  await machine.driver.stop();
  runMinutes(600);
  await machine.start(0);
  await machine.driver.enterCounter(50);
  expect(machine.reading.cycles).toBe(50);
  expect(machine.reading.uncountedCycles).toBeCloseTo(2 * 2800 * 1.25, -1);
});

it('explains a count by the time that the motor ran in the whole test, and saves nothing in a preview', async () => {
  const machine = open();
  await machine.start(0);
  runMinutes(10);
  await machine.driver.enterCounter(100);
  await machine.driver.stop();
  runMinutes(600);
  // Eleven minutes at 125 % of 2,800 rpm, and one step.
  const preview = await machine.driver.previewCounter(28_000);
  expect(preview).toMatchObject({ cycles: 28_000, runningSeconds: 600, lastReading: 100, replacesLast: false });
  expect(preview.mostCycles).toBeCloseTo(38_501, -1);
  expect(machine.reading.cycles).toBe(100);
});

it('judges later readings from an unexplained one, until that is replaced', async () => {
  const machine = open();
  await machine.start(0);
  await machine.driver.enterCounter(500_000);
  expect((await machine.driver.previewCounter(501_000)).mostCycles).toBeCloseTo(503_501, -1);
  expect(await machine.driver.previewCounter(50_000)).toMatchObject({ cycles: 50_000, replacesLast: true });
  expect((await machine.driver.previewCounter(50_000)).mostCycles).toBeCloseTo(3501, -1);
});

it('replaces a reading on request where time would make it a roll-over', async () => {
  const machine = open({ counterDigits: 5 });
  await machine.start(10_000);
  runMinutes(20);
  await machine.driver.enterCounter(76_000);
  runMinutes(30);
  expect(await machine.driver.previewCounter(67_000)).toMatchObject({ cycles: 157_000, rolledOver: true });
  await machine.driver.enterCounter(67_000, true);
  expect(machine.reading.cycles).toBe(57_000);
});

it('replaces the reading that the count began from', async () => {
  const machine = open();
  await machine.start(12_000);
  await machine.driver.enterCounter(1200, true);
  await machine.driver.enterCounter(1500);
  expect(machine.reading.cycles).toBe(300);
});
