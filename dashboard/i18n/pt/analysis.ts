import type * as en from '../en/analysis.ts';
import type { NoticeTexts } from '../notice-texts.ts';

export const strings: typeof en.strings = {
  title: 'Curva S-N',
};

export const notices: NoticeTexts = {};
