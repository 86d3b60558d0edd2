import type { Route } from './api/route.ts';
import type { InfluxHealth } from './api/types.ts';
import type { ServiceContext } from './context.ts';

/** Starts what talks to other services: InfluxDB and the webhook. */
export async function startIntegrations(
  _context: ServiceContext,
): Promise<{ influxHealth(): InfluxHealth; routes: Route[] }> {
  return { influxHealth: () => ({ state: 'off', pending: 0, rejected: 0, problem: null }), routes: [] };
}
