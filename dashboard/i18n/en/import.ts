import type { NoticeTexts } from '../notice-texts.ts';

export const strings = {
  title: 'Import',
};

export const notices: Partial<NoticeTexts> = {};
