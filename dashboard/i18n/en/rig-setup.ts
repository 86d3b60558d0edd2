import type { NoticeTexts } from '../notice-texts.ts';

export const strings = {
  title: 'Rigs',
};

export const notices: Partial<NoticeTexts> = {};
