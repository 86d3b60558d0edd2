import { describe, expect, test } from 'vitest';
import { predict } from '../../../../server/fatigue/parts/index.ts';
import workedCases from './fixtures/design-cases.json';

function expectNear(result, expected, tolerance, name) {
  for (const [key, value] of Object.entries<number | null>(expected)) {
    if (value === null) expect(result[key], `${name}: ${key}`).toBeNull();
    else expect(Math.abs(result[key] / value - 1), `${name}: ${key} is ${result[key]}`).toBeLessThan(tolerance);
  }
}

describe('worked cases', () => {
  test.each(workedCases)('$name', (worked) => {
    const result = predict(worked.case);
    expectNear(result, worked.expected, 1e-5, worked.name);
    expectNear(result, worked.printed ?? {}, 0.01, worked.name);
  });
});
