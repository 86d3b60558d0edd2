import type { NoticeTexts } from '../notice-texts.ts';

export const strings = {
  title: 'Export',
};

export const notices: Partial<NoticeTexts> = {};
