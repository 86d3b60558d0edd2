import type { NoticeTexts } from '../notice-texts.ts';

export const strings = {
  title: 'Design checks',
};

export const notices: Partial<NoticeTexts> = {};
