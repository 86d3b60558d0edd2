import type * as en from '../en/design-checks.ts';
import type { NoticeTexts } from '../notice-texts.ts';

export const strings: typeof en.strings = {
  title: 'Verificações de projeto',
};

export const notices: NoticeTexts = {};
