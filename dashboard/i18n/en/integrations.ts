import type { NoticeTexts } from '../notice-texts.ts';

export const strings = {
  title: 'Integrations',
};

export const notices: Partial<NoticeTexts> = {};
