import { noticeFrom } from '../predict/notices.ts';
import { VERSUS_MESSAGES, type VersusNotice, type VersusNoticeCode } from './notices.ts';

export const say = (code: VersusNoticeCode, values?: VersusNotice['values']) =>
  noticeFrom(VERSUS_MESSAGES, code, values);

/** A ratio of lives is not known to more than two figures. */
export const figures = (value: number, count = 2) => Number(value.toPrecision(count));
