import type { NoticeTexts } from '../notice-texts.ts';

export const strings = {
  title: 'S-N curve',
};

export const notices: Partial<NoticeTexts> = {};
