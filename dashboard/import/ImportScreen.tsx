import { useStrings } from '../i18n/index.ts';
import { Screen } from '../ui/index.ts';

export function ImportScreen() {
  return <Screen title={useStrings().importing.title}>{null}</Screen>;
}
