import { useStrings } from '../i18n/index.ts';
import { Card, Screen } from '../ui/index.ts';
import { RunList } from './RunList.tsx';

export function RunsScreen() {
  return (
    <Screen title={useStrings().shell.runs}>
      <Card>
        <RunList />
      </Card>
    </Screen>
  );
}
