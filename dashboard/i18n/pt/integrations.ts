import type * as en from '../en/integrations.ts';
import type { NoticeTexts } from '../notice-texts.ts';

export const strings: typeof en.strings = {
  title: 'Integrações',
};

export const notices: NoticeTexts = {};
