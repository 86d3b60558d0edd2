import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectToContain, TURN_MS, testBench } from './bench.ts';

afterEach(() => vi.useRealTimers());

const signed16 = (count: number) => (count << 16) >> 16;
const unsigned16 = (count: number) => count & 0xffff;
const exactly = (cycles: number) => ({ cycles, uncountedCycles: 0 });

/** A test that began with the counter at `from`, and has run to `to`. */
function running(from: number, to: number, keys = {}, show = (count: number) => count) {
  const bench = testBench(keys);
  bench.print(show(from));
  bench.start();
  bench.turn(from + 1, to, show);
  return bench;
}

describe('the baseline', () => {
  it('is the counter at the start', () => {
    expect(running(5000, 5100).reading()).toMatchObject(exactly(100));
  });

  it('is zero for a silent machine that begins at one', () => {
    const bench = testBench();
    bench.start();
    bench.wait(60_000);
    bench.turn(1, 100);
    expect(bench.reading()).toMatchObject({ ...exactly(100), phase: 'running' });
  });

  it('leaves out the old total of a silent machine', () => {
    const bench = testBench();
    bench.start();
    bench.turn(9001, 9100);
    expect(bench.reading()).toMatchObject({ cycles: 99, uncountedCycles: 2 });
  });

  it.each([
    ['before', true],
    ['after', false],
  ])('follows a counter that is zeroed %s the next start', (_, isBefore) => {
    const bench = running(64_000, 65_000, { counterBits: 16 });
    bench.print(null, true);
    bench.wait(60_000);
    if (isBefore) bench.print(0);
    bench.wait(2 * 3600_000);
    bench.start(2);
    bench.wait(90_000);
    bench.turn(1, 300);
    expect(bench.reading()).toMatchObject(exactly(300));
  });

  it('is not taken from before the service was down', () => {
    const bench = running(0, 100);
    bench.print(null, true);
    bench.restartService(3600_000);
    bench.start(2);
    bench.turn(30_001, 30_100);
    expect(bench.reading().cycles).toBe(99);
  });

  it('waits for the load', () => {
    const bench = testBench();
    bench.start(1, { countFrom: 'load' });
    bench.turn(1, 100);
    expect(bench.reading()).toMatchObject({ cycles: 0, counting: false, odometerTurns: 100 });
  });
});

describe.each([
  ['signed', signed16],
  ['unsigned', unsigned16],
])('a %s 16-bit counter', (_, show) => {
  const keys = { counterBits: 16 };

  it('is followed through every wrap', () => {
    expect(running(30_000, 170_000, keys, show).reading()).toMatchObject(exactly(140_000));
  });

  it.each([
    [32_700, 3000],
    [65_500, 3000],
    [60_000, 600_000],
  ])('is followed from %i across a restart of %i ms', (last, downMs) => {
    const bench = running(last - 200, last, keys, show);
    bench.restartService(downMs);
    const next = last + downMs / TURN_MS;
    bench.turn(next + 1, next + 10, show);
    expect(bench.reading()).toMatchObject(exactly(210 + downMs / TURN_MS));
  });

  it.each([20_000, 45_000])('is not taken to wrap when it is reset at %i', (last) => {
    const bench = running(last - 200, last, keys, show);
    bench.wait(100 * TURN_MS);
    bench.turn(1, 50);
    expect(bench.glitches).toEqual(['counter-reset']);
    expect(bench.reading().cycles).toBe(250);
    expectToContain(bench.reading(), 350);
    expect(bench.reading().uncountedCycles).toBeLessThan(250);
  });

  it('flags a gap that could hide a whole lap', () => {
    const bench = running(0, 200, keys, show);
    bench.restartService(100_000 * TURN_MS);
    bench.turn(100_201, 100_210, show);
    expect(bench.glitches).toEqual(['counter-unclear']);
    expectToContain(bench.reading(), 100_210);
  });

  it('flags a fresh count after a long gap, which opening the port may have caused', () => {
    const bench = running(59_800, 60_000, keys, show);
    bench.restartService(6000 * TURN_MS);
    bench.turn(1, 10);
    expect(bench.glitches).toEqual(['counter-unclear']);
    expectToContain(bench.reading(), 6210);
  });
});

describe.each([1, 5, 50])('a 16-bit counter near its top, at %i turns a line', (stride) => {
  const LAP = 65_536;
  const QUARTER_SECOND_TURNS = 250 / TURN_MS;

  /** Has run for 100 lines, and stands `toTop` short of zero. */
  function nearTop(toTop: number) {
    const bench = testBench({ counterBits: 16 });
    let value = LAP - toTop - 100 * stride;
    const lines = (count: number, gapMs = (_line: number) => stride * TURN_MS) => {
      for (let line = 0; line < count; line++) {
        value += stride;
        bench.print(unsigned16(value), false, gapMs(line));
      }
    };
    bench.print(value);
    bench.start();
    lines(100);
    return { ...bench, lines, jumpTo: (to: number) => (value = to) };
  }

  it('wraps exactly, though lines are lost or come in bunches', () => {
    for (let toTop = 1; toTop <= 4 * stride; toTop++) {
      const lossy = nearTop(toTop);
      lossy.wait(3 * stride * TURN_MS);
      lossy.jumpTo(LAP - toTop + 3 * stride);
      lossy.lines(10);
      expect(lossy.reading()).toMatchObject(exactly(113 * stride));
      const bunched = nearTop(toTop);
      bunched.lines(10, (line) => stride * TURN_MS + (line % 2 === 0 ? 1 : -1) * Math.min(200, stride * TURN_MS));
      expect(bunched.reading()).toMatchObject(exactly(110 * stride));
    }
  });

  it('owns up to a reset, unless the count comes out the same', () => {
    for (let toTop = 1; toTop <= 4 * stride; toTop++) {
      const bench = nearTop(toTop);
      bench.wait(75 * TURN_MS);
      bench.jumpTo(0);
      bench.lines(10);
      const truth = 110 * stride + 75;
      const { cycles, uncountedCycles } = bench.reading();
      if (uncountedCycles > 0) expectToContain(bench.reading(), truth);
      else expect(Math.abs(cycles - truth)).toBeLessThanOrEqual(QUARTER_SECOND_TURNS + stride / 10 + 1);
      expect(uncountedCycles).toBeLessThan(250 + 3 * stride);
    }
  });

  it('spans a wrap and a zeroing at rest', () => {
    const bench = nearTop(3);
    bench.stop();
    for (let line = 0; line < 20; line++) bench.print(LAP - 3, false, 1000);
    bench.start();
    bench.jumpTo(0);
    bench.lines(10);
    expect(bench.reading()).toMatchObject({ cycles: 110 * stride, uncountedCycles: 3 });
  });

  it.each([
    [400, 100, 120],
    [30_000, 5000, 23_000],
    [30_000, 5000, 27_000],
  ])('owns up to a reset in a gap of %i turns, from %i under the top to %i', (gapTurns, toTop, sinceReset) => {
    const bench = nearTop(toTop);
    bench.restartService(gapTurns * TURN_MS);
    bench.jumpTo(sinceReset);
    bench.lines(10);
    expect(bench.glitches).toEqual(['counter-unclear']);
    expectToContain(bench.reading(), 110 * stride + gapTurns);
    expectToContain(bench.reading(), 110 * stride + toTop + sinceReset);
  });

  it('doubts a wrap in a gap by no more than the speed drifted', () => {
    const bench = nearTop(5000);
    bench.restartService(30_000 * TURN_MS);
    bench.jumpTo(25_300);
    bench.lines(10);
    expectToContain(bench.reading(), 110 * stride + 30_300);
    expect(bench.reading().uncountedCycles).toBeLessThan(330);
  });
});

it('measures the speed of a counter that steps less often than it is printed', () => {
  const bench = running(0, 0, { cyclesScale: 100 });
  for (let second = 1; second <= 12; second++) {
    bench.print(Math.floor(second / 2), false, 1000);
    if (second > 4) expect(bench.speedRpm()).toBe(3000);
  }
});

it('follows an int that overflows though the rig file gives no width', () => {
  expect(running(32_700, 33_000, {}, signed16).reading()).toMatchObject(exactly(300));
});

it('is exact past 10^10, and with a scale', () => {
  expect(running(1e10, 1e10 + 50).reading()).toMatchObject(exactly(50));
  expect(running(0, 3000, { cyclesScale: 0.1 }).reading()).toMatchObject(exactly(300));
});

it('does not count the old total again when a power cut sets the counter back', () => {
  const bench = running(500_000, 500_200);
  bench.turn(499_001, 499_010);
  expect(bench.reading().cycles).toBe(209);
  expectToContain(bench.reading(), 210);
});

describe('a machine that is much faster than its rig file says', () => {
  it.each([
    [[100, 5100], 5000],
    [[0, 100, 5000], 5000],
    [[30_000, 32_000, -32_000, -30_000], 5536],
    [[0, 20_000, 40_000, 60_000, 14_464, 34_464], 100_000],
    [[65_000, 65_500, 200, 900], 1436],
    [[0, 50_000], 50_000],
    [[65_500, 30], 66],
    [[0, 1, 10, 100, 1000, 5000, 5001, 30_000], 30_000],
  ])('is still followed through %j', ([first, ...rest], cycles) => {
    const bench = running(first, first, { counterBits: 16 });
    for (const value of rest) bench.print(value);
    bench.print(null, true);
    expect(bench.reading()).toMatchObject({ phase: 'fracture', ...exactly(cycles) });
  });

  it.each([
    [[0, 1000, 2000, 3000, 0, 1000, 2000], 5000, 5000],
    [[0, 10_000, 20_000, 30_000, 0, 10_000], 40_000, 40_000],
    [[0, 20_000, 40_000, 60_000, 0, 20_000], 80_000, 85_536],
    [[0, 100, 200, 5000, 10, 20], 5020, 5020],
    [[0, 20_000, 0, 5, 10], 10, 20_010],
  ])('is flagged where %j may hold a reset', ([first, ...rest], cycles, mayBe) => {
    const bench = running(first, first, { counterBits: 16 });
    for (const value of rest) bench.print(value);
    bench.print(null, true);
    expect(bench.reading()).toMatchObject({ phase: 'fracture', cycles });
    expect(bench.reading().uncountedCycles).toBeGreaterThan(0);
    expectToContain(bench.reading(), mayBe);
  });

  it('hides no laps between lines that were all heard', () => {
    const bench = running(0, 0, { counterBits: 16 });
    for (let line = 1; line <= 20; line++) bench.print(signed16(line * 20_000), false, 250);
    expect(bench.reading()).toMatchObject(exactly(400_000));
  });

  it('shows its first step without waiting for a second', () => {
    const bench = running(0, 0);
    bench.print(1000, false, 1000);
    bench.wait(250);
    expect(bench.reading()).toMatchObject(exactly(1000));
  });
});

describe('bad lines', () => {
  it.each([[[345]], [[92_345]], [[12_399]], [[12, 123]], [[50_000, 60_000]], [[-7]], [[70_000]]])(
    '%j never counts',
    (bad) => {
      const bench = running(12_000, 12_344, { counterBits: 16 });
      for (const value of bad) bench.print(value);
      bench.wait(2000);
      expect(bench.reading().cycles).toBe(344);
      bench.turn(12_346, 12_400);
      expect(bench.reading()).toMatchObject(exactly(400));
    },
  );

  it('a corrupt last line is uncertainty, and not the result', () => {
    const bench = running(0, 1233);
    bench.print(9234, true);
    expect(bench.reading()).toMatchObject({ phase: 'fracture', cycles: 1233 });
    expectToContain(bench.reading(), 1234);
  });
});

describe('the end of a test', () => {
  it('latches the count at the fracture line', () => {
    const bench = running(0, 500);
    bench.print(null, true);
    bench.turn(501, 750);
    expect(bench.reading()).toMatchObject({ phase: 'fracture', ...exactly(500), turnsAfterResult: 250 });
  });

  it('never ends a specimen with the message of the last', () => {
    const bench = running(0, 500);
    const coast = (from: number) => {
      for (let count = from; count < from + 10; count++) [bench.print(count), bench.print(null, true)];
    };
    bench.print(null, true);
    coast(501);
    bench.start(2);
    coast(511);
    for (let line = 0; line < 50; line++) bench.print(520, true, 1000);
    expect(bench.reading().cause).toBe('count-stopped');
    bench.turn(521, 600);
    bench.print(600, true);
    expect(bench.reading()).toMatchObject({ phase: 'fracture', cycles: 90 });
  });

  it('takes the message after a single count, which may be an old total', () => {
    const bench = testBench();
    bench.start();
    bench.print(1234);
    bench.print(null, true);
    expect(bench.reading()).toMatchObject({ phase: 'fracture', cycles: 0, uncountedCycles: 1234 });
  });

  it('stops at the run-out limit', () => {
    const bench = testBench();
    bench.start(1, { runoutCycles: 100 });
    bench.turn(1, 130);
    expect(bench.reading()).toMatchObject({ phase: 'runout', cycles: 100, turnsAfterResult: 30 });
  });

  it('asks when the count stops, and counts on if it rises again', () => {
    const bench = running(0, 500);
    for (let line = 0; line < 11; line++) bench.print(500, false, 1000);
    expect(bench.reading()).toMatchObject({ phase: 'stopped', cause: 'count-stopped', ...exactly(500) });
    bench.turn(501, 600);
    expect(bench.reading()).toMatchObject({ phase: 'running', cause: null, ...exactly(600) });
  });

  it('owns up to the turns that a machine made and then fell silent while the service was down', () => {
    const bench = running(0, 500);
    bench.restartService(3600_000);
    bench.wait(11_000);
    expect(bench.reading()).toMatchObject({ cause: 'count-stopped', cycles: 500 });
    expectToContain(bench.reading(), 180_500);
  });

  it('counts on after Stop, and takes no message at rest for a fracture', () => {
    const bench = running(0, 500);
    bench.stop();
    bench.turn(501, 900);
    bench.wait(20_000);
    bench.print(null, true);
    expect(bench.reading()).toMatchObject({ phase: 'stopped', cause: 'command', ...exactly(900) });
  });

  it('loses nothing to a reset during a pause', () => {
    const bench = running(0, 500, { counterBits: 16 });
    bench.stop();
    bench.wait(20_000);
    bench.restartService(12 * 3600_000);
    bench.start();
    bench.turn(1, 100);
    expect(bench.reading()).toMatchObject(exactly(600));
  });
});

it('holds the truth within its uncertainty through resets, restarts and bad lines', () => {
  const fault = fc.record({
    kind: fc.constantFrom('reset', 'restart', 'reset-on-open', 'digit', 'cut', 'lost'),
    size: fc.oneof(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 1, max: 200_000 })),
  });
  const machine = fc.record({
    from: fc.nat(65_535),
    step: fc.constantFrom(1, 5, 50),
    bits: fc.constantFrom('signed', 'unsigned', 'wide'),
  });
  const property = fc.property(machine, fc.array(fault, { maxLength: 5 }), ({ from, step, bits }, faults) => {
    const bench = testBench(bits === 'wide' ? {} : { counterBits: 16 });
    const show = { signed: signed16, unsigned: unsigned16, wide: (count) => count }[bits];
    let [counter, truth] = [from, 0];
    const run = (lines: number, mangle = (value: number): number | null => value) => {
      for (let line = 0; line < lines; line++) {
        [counter, truth] = [counter + step, truth + step];
        bench.print(mangle(show(counter)), false, step * TURN_MS);
      }
    };
    bench.print(show(counter));
    bench.start();
    run(120);
    for (const { kind, size } of faults) {
      if (kind === 'digit') run(1, (value) => Number(String(value).replace(/\d/, String(size % 10))));
      if (kind === 'cut') run(1, (value) => Math.trunc(value / 10));
      if (kind === 'lost') run(size % 4, () => null);
      if (kind === 'restart' || kind === 'reset-on-open') {
        bench.restartService(size * TURN_MS);
        [counter, truth] = [counter + size, truth + size];
      }
      if (kind.startsWith('reset')) {
        bench.wait(50 * TURN_MS);
        [counter, truth] = [0, truth + 50];
      }
      run(120);
    }
    bench.print(null, true);
    expect(bench.reading().phase).toBe('fracture');
    expectToContain(bench.reading(), truth);
    if (faults.every(({ kind }) => ['digit', 'cut', 'lost'].includes(kind)))
      expect(bench.reading()).toMatchObject(exactly(truth));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

it('has nothing new to store while the machine is idle', () => {
  const bench = running(0, 100);
  bench.print(null, true);
  bench.wait(20_000);
  const before = bench.memory();
  for (let line = 0; line < 20; line++) bench.print(100, false, 1013);
  expect(bench.memory()).toBe(before);
});
