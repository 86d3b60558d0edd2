import type * as en from '../en/index.ts';
import type { NoticeTexts } from '../notice-texts.ts';
import * as analysis from './analysis.ts';
import { common } from './common.ts';
import * as designChecks from './design-checks.ts';
import * as exporting from './export.ts';
import * as importing from './import.ts';
import * as integrations from './integrations.ts';
import { refusals } from './refusals.ts';
import * as rigSetup from './rig-setup.ts';
import { shell } from './shell.ts';

export const strings: typeof en.strings = {
  common,
  shell,
  analysis: analysis.strings,
  designChecks: designChecks.strings,
  exporting: exporting.strings,
  importing: importing.strings,
  integrations: integrations.strings,
  rigSetup: rigSetup.strings,
};

export const notices: Partial<NoticeTexts> = {
  ...analysis.notices,
  ...designChecks.notices,
  ...exporting.notices,
  ...importing.notices,
  ...integrations.notices,
  ...rigSetup.notices,
  ...refusals,
};
