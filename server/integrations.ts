import type { Route } from './api/route.ts';
import type { InfluxHealth } from './api/types.ts';
import type { ServiceContext } from './context.ts';
import { INFLUX_OFF, influxRoutes } from './influx/routes.ts';
import { Notifier } from './webhooks/notifier.ts';
import { webhookRoutes } from './webhooks/routes.ts';

/** Starts what talks to other services: InfluxDB and the webhook. */
export async function startIntegrations(
  context: ServiceContext,
): Promise<{ influxHealth(): InfluxHealth; routes: Route[] }> {
  const { influxUrl } = context.options;
  const sender =
    influxUrl === undefined ? undefined : new (await import('./influx/sender.ts')).InfluxSender(context, influxUrl);
  context.onClose(() => sender?.close());
  const notifier = new Notifier(context);
  context.onClose(() => notifier.close());
  return {
    influxHealth: () => sender?.health() ?? INFLUX_OFF,
    routes: [...influxRoutes(sender), ...webhookRoutes(notifier)],
  };
}
