import type * as en from '../en/import.ts';
import type { NoticeTexts } from '../notice-texts.ts';

export const strings: typeof en.strings = {
  title: 'Importar',
};

export const notices: NoticeTexts = {};
