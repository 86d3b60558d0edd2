import type * as en from '../en/export.ts';
import type { NoticeTexts } from '../notice-texts.ts';

export const strings: typeof en.strings = {
  title: 'Exportar',
};

export const notices: NoticeTexts = {};
