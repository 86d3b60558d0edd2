import { useStrings } from '../i18n/index.ts';
import { Screen } from '../ui/index.ts';

export function RigsScreen() {
  return <Screen title={useStrings().rigSetup.title}>{null}</Screen>;
}
