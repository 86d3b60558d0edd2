import { useStrings } from '../i18n/index.ts';
import { Screen } from '../ui/index.ts';

export function DesignChecksScreen() {
  return <Screen title={useStrings().designChecks.title}>{null}</Screen>;
}
