import type { CampaignSummary } from '../../campaigns/campaign.ts';
import { Refusal } from '../../refusal.ts';
import type { Store } from '../../store/store.ts';
import { aligned, counted, printable } from './terminal.ts';

export const allCampaigns = (store: Store) => store.campaigns.page({ offset: 0, limit: 100_000 }).items;

export const campaignLines = (campaigns: CampaignSummary[]) =>
  aligned(
    campaigns.map(({ id, name, runs, simulated }) => [
      id,
      printable(name),
      counted(runs, 'run'),
      simulated ? 'simulated' : '',
    ]),
  );

/** By id, or by a name that only one campaign has. */
export function findCampaign(store: Store, wanted: string): CampaignSummary {
  const matches = allCampaigns(store).filter(
    ({ id, name }) => id === wanted || name.toLowerCase() === wanted.toLowerCase(),
  );
  const [campaign, another] = matches;
  if (!campaign)
    throw new Refusal(404, 'not-found', `There is no campaign "${wanted}". \`rotabend export\` lists them.`);
  if (!another) return campaign;
  throw new Refusal(
    409,
    'ambiguous',
    [`Several campaigns are named "${wanted}". Give the id of one:`, ...campaignLines(matches)].join('\n'),
  );
}
