import { useStrings } from '../i18n/index.ts';
import { LinkButton } from '../ui/index.ts';

export function ExportMenu({ campaignId }: { campaignId: string }) {
  return (
    <LinkButton href={`/api/campaigns/${campaignId}/export?format=csv`} download>
      {useStrings().exporting.title}
    </LinkButton>
  );
}
