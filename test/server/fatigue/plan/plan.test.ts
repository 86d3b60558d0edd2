import { describe, expect, test } from 'vitest';
import { nextLevel, planSchema, suggestPlan } from '../../../../server/fatigue/plan/index.ts';
import { nextLabel } from '../../../../server/fatigue/plan/label.ts';
import { expectedCycles } from '../../../../server/fatigue/plan/next.ts';

// By Norton's rule this specimen's line runs from 540 MPa at 10^3 cycles to 300 MPa at 10^6.
const setup = {
  material: { name: 'Steel', ultimateMPa: 600 },
  finish: 'polished',
  settings: { method: 'norton' },
  diameterMm: 7,
};
const context = { setup, runoutCycles: 1e7 };
const run = (levelMPa, outcome = 'fracture', cycles = 1e5) => ({ levelMPa, outcome, cycles });
const next = (plan, runs, more = {}) => nextLevel({ ...context, plan, runs, ...more });
const codes = ({ notices }) => notices.map(({ code }) => code);
const platesOf = (stepMPa) => (levelMPa) => (levelMPa > 800 ? null : Math.round(levelMPa / stepMPa) * stepMPa);

/** The levels proposed when each one is tested in turn. */
function play(plan, count, breaks = (_levelMPa) => true) {
  const runs = [];
  while (runs.length < count) {
    const { levelMPa } = next(plan, runs);
    runs.push(run(levelMPa, breaks(levelMPa) ? 'fracture' : 'runout'));
  }
  return runs.map(({ levelMPa }) => levelMPa);
}

describe('a plan of levels', () => {
  const levels = [
    { stressMPa: 350, repeats: 3 },
    { stressMPa: 450, repeats: 1 },
    { stressMPa: 400, repeats: 2 },
  ];
  const plan = { kind: 'levels', levels };

  test('goes in rounds from the top, and then says that it is complete', () => {
    const order = [450, 400, 350, 400, 350, 350];
    expect(play(plan, 6)).toEqual(order);
    const beyond = next(
      plan,
      order.map((levelMPa) => run(levelMPa)),
    );
    expect(beyond.progress).toEqual({ done: 6, planned: 6 });
    expect(codes(beyond)).toEqual(['plan-complete']);
  });

  test('counts a specimen on another rig, but not one stopped early or off the plan', () => {
    expect(next(plan, [run(451, 'pending')]).levelMPa).toBe(400);
    expect(next(plan, [run(450, 'stopped'), run(480)])).toMatchObject({ levelMPa: 450, progress: { done: 0 } });
  });

  test('warns of plates that blur two levels', () => {
    expect(codes(next(plan, [], { reach: platesOf(10) }))).toEqual([]);
    expect(next(plan, [], { reach: platesOf(76) }).notices).toMatchObject([
      { code: 'plates-too-coarse', values: { levelMPa: 350, stressMPa: 380, stepMPa: 50 } },
    ]);
  });

  test('is refused with one stress twice', () => {
    expect(planSchema.safeParse({ kind: 'levels', levels: [...levels, levels[0]] }).success).toBe(false);
  });
});

describe('a staircase', () => {
  const plan = { kind: 'staircase', startMPa: 300, stepMPa: 15, specimens: 6 };

  test('steps down after a fracture and up after a run-out', () => {
    expect(play(plan, 6, (levelMPa) => levelMPa > 325)).toEqual([300, 315, 330, 315, 330, 315]);
  });

  test('keeps to its rungs, and passes over finite-life tests and early stops', () => {
    const runs = [run(450), run(302), run(420), run(285, 'stopped')];
    expect(next(plan, runs)).toMatchObject({ levelMPa: 285, progress: { done: 1, planned: 6 } });
  });

  test('follows an operator who starts it at another level', () => {
    expect(next(plan, [run(240, 'runout')]).levelMPa).toBe(255);
  });

  test('asks to wait for an open result', () => {
    expect(codes(next(plan, [run(300, 'pending')]))).toEqual(['staircase-waiting']);
  });

  test('never goes to zero', () => {
    expect(play({ ...plan, startMPa: 30 }, 4)).toEqual([30, 15, 15, 15]);
  });

  test('warns of plates coarser than its step, and of a level out of reach', () => {
    expect(codes(next(plan, [], { reach: platesOf(5) }))).toEqual([]);
    expect(codes(next(plan, [], { reach: platesOf(75) }))).toEqual(['plates-too-coarse']);
    expect(codes(next({ ...plan, startMPa: 900 }, [], { reach: platesOf(5) }))).toEqual(['level-out-of-reach']);
  });
});

describe('with no plan', () => {
  test('starts at the stress for 100,000 cycles and closes in on the limit', () => {
    const levels = play(null, 12, (levelMPa) => levelMPa > 290);
    expect(levels.slice(0, 4)).toEqual([365, 330, 300, 275]);
    expect(levels).toContain(285);
    expect(new Set(levels).size).toBeLessThanOrEqual(6);
  });

  test('climbs when the first specimens run out, but not to the tensile strength', () => {
    expect(play(null, 3, () => false)).toEqual([365, 400, 440]);
    expect(Math.max(...play(null, 12, () => false))).toBeLessThan(600);
  });

  test('moves to a stress that the plates give', () => {
    expect(next(null, [], { reach: platesOf(76) }).levelMPa).toBe(380);
  });

  test('does not stay on one stack of coarse plates', () => {
    expect(next(null, [run(400)], { reach: platesOf(100) }).levelMPa).toBe(300);
    expect(next(null, [run(400, 'runout')], { reach: platesOf(100) }).levelMPa).toBe(500);
  });
});

test('the expected life learns from results, and ends at the run-out', () => {
  const expected = (stressMPa, runs = []) => expectedCycles({ ...context, runs }, stressMPa);
  expect(expected(300)).toBe(1e6);
  expect(expected(250)).toBe(1e7);
  expect(expected(590)).toBeNull();
  expect(expected(400, [run(400, 'fracture', 1e5), run(401, 'fracture', 4e5)])).toBe(2e5);
  expect(expected(300, [run(540, 'fracture', 3e3)])).toBe(3e6);
  expect(expected(320, [run(340, 'runout', 1e7)])).toBe(1e7);
});

describe('a suggested plan', () => {
  test('has four levels from 30,000 to 700,000 predicted cycles', () => {
    const { plan, notices } = suggestPlan('levels', context);
    expect(plan.levels).toEqual([405, 370, 340, 310].map((stressMPa) => ({ stressMPa, repeats: 3 })));
    expect(notices).toEqual([]);
  });

  test('is seeded from the median, whatever reliability the campaign predicts for', () => {
    const cautious = { ...context, setup: { ...setup, settings: { method: 'norton', reliability: 0.999 } } };
    expect(suggestPlan('levels', cautious)).toEqual(suggestPlan('levels', context));
  });

  test('shares its specimens among the levels that coarse plates leave', () => {
    const { plan } = suggestPlan('levels', { ...context, reach: platesOf(76) });
    expect(plan.levels).toEqual([380, 304].map((stressMPa) => ({ stressMPa, repeats: 6 })));
  });

  test('starts a staircase at the predicted limit, in steps that the plates give if they can', () => {
    const staircase = (reach) => suggestPlan('staircase', { ...context, reach });
    expect(staircase(undefined)).toMatchObject({ plan: { startMPa: 300, stepMPa: 15 }, expectedCycles: 8e7 });
    expect(staircase(platesOf(19))).toMatchObject({ plan: { startMPa: 304, stepMPa: 19 }, notices: [] });
    expect(codes(staircase(platesOf(76)))).toEqual(['plates-too-coarse']);
  });

  test('says what it rests on, and when a level is past yield', () => {
    const withMaterial = (more) => ({ ...context, setup: { ...setup, material: { ...setup.material, ...more } } });
    expect(codes(suggestPlan('levels', withMaterial({ metal: 'other' })))).toEqual(['plan-from-tensile-strength']);
    expect(codes(suggestPlan('levels', withMaterial({ yieldMPa: 380 })))).toEqual(['level-above-yield']);
  });

  test.each([1, 30, 600, 10_000])('is a valid plan for a tensile strength of %d MPa', (ultimateMPa) => {
    const odd = { ...setup, material: { name: 'Any', ultimateMPa } };
    for (const kind of ['levels', 'staircase']) {
      for (const runoutCycles of [1, 5e4, 1e13]) {
        expect(planSchema.safeParse(suggestPlan(kind, { setup: odd, runoutCycles }).plan).error).toBeUndefined();
      }
    }
  });
});

test.each([
  [[], 'A-01'],
  [['1045-09'], '1045-10'],
  [['B7b'], 'B8b'],
  [['S2', 'S1'], 'S3'],
  [['first'], 'first-2'],
])('the label after %j is %s', (labels, label) => {
  expect(nextLabel(labels)).toBe(label);
});
