import { expect } from 'vitest';
import type { Driver, DriverEvent, Reading, StartOrder } from '../../../firmware-bridge/driver.ts';

/** A test that neither breaks nor runs out by itself. */
export const ORDER: StartOrder = {
  testId: 7,
  cycles: 0,
  runoutCycles: 1e10,
  countFrom: 'start',
  loadN: 100,
  loadCell: null,
  stressMPa: 100,
};

/** Opens a driver and keeps all that it says. */
export function watch(driver: Driver) {
  const events: DriverEvent[] = [];
  driver.open((event) => events.push(event));
  const readings = () => events.flatMap((event) => (event.kind === 'reading' ? [event.reading] : []));
  const latest = () => readings().at(-1);
  return {
    driver,
    events,
    readings,
    latest,
    glitches: () => events.flatMap((event) => (event.kind === 'glitch' ? [event.code] : [])),
    problems: () => events.flatMap((event) => (event.kind === 'disconnected' ? [event.code] : [])),
    until: (wanted: Partial<Reading>) => expect.poll(latest).toMatchObject(wanted),
  };
}
