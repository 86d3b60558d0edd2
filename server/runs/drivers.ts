import { type Driver, DriverError } from '../../firmware-bridge/driver.ts';
import type { Rig } from '../../rigs/rig.ts';
import { Refusal } from '../refusal.ts';

export function createDriver(rig: Rig, _memory: unknown, _timeFactor: number): Driver {
  throw new Error(`There is no ${rig.link.driver} driver`);
}

/** Awaits a driver's command, and turns its failure into a refusal that a person can act on. */
export async function command(pending: Promise<void>): Promise<void> {
  try {
    await pending;
  } catch (error) {
    if (!(error instanceof DriverError)) throw error;
    if (error.code === 'refused') throw new Refusal(409, 'rig-refused', error.message, { reason: error.reason ?? '' });
    throw new Refusal(503, error.code === 'offline' ? 'rig-offline' : 'no-answer', error.message);
  }
}
