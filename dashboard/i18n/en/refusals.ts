import type { NoticeTexts } from '../notice-texts.ts';

/** The service words its refusals in English. These are the ones that hold quantities or arise in the browser. */
export const refusals: NoticeTexts = {
  unreachable: () => 'The service did not answer. Nothing is sent again by itself: check the state, then try again.',
  unexpected: (v) => `Something went wrong in this page: ${v.problem}`,
  'stress-out-of-range': (v, format) =>
    `This rig cannot give that stress on this diameter. It reaches ${format.stress(v.minMPa)} to ${format.stress(v.maxMPa)}.`,
  'load-mismatch': (v, format) =>
    `The load cell reads ${format.force(v.measuredN)} where ${format.force(v.expectedN)} should hang. Check the plates, then the calibration.`,
};
