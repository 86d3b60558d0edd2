import type * as en from '../en/rig-setup.ts';
import type { NoticeTexts } from '../notice-texts.ts';

export const strings: typeof en.strings = {
  title: 'Máquinas',
};

export const notices: NoticeTexts = {};
