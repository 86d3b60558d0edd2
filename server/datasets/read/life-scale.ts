// The unit of life that a heading states.
import { headingWords, LOGARITHM } from './headings.ts';

const THOUSANDS =
  /kilo.?(c[iy]cl|zykl)|\bk ?(c[iy]c|zyk|lw)|thousand|\bmil(es|hares)?\b|tausend|\btsd\b|\(k\)|\[k\]|['’]000/;
const MILLIONS = /mega.?(c[iy]cl|zykl)|\bm ?(c[iy]c|zyk)|million|milhoes|millones|\bmio\b|\(m\)|\[m\]/;
const SCALE_WORDS: [pattern: RegExp, factor: number][] = [
  [/\btens of\b/, 10],
  [/hundred|\bcentenas\b|hundert/, 100],
  [THOUSANDS, 1e3],
  [MILLIONS, 1e6],
  [/giga.?(c[iy]cl|zykl)|\bg ?(c[iy]c|zyk)/, 1e9],
];
const REVERSALS = /reversals|reversoes|reversiones|^2 ?n/;
const UNKNOWN_UNIT = /\b(ln|hours?|horas?|stunden|min|minutes|seconds|blocks?|half|billions?)\b|[([][hs][)\]]|\b[km]$/;

const POWER_OF_TEN = /(?<!\d)(?:(?:10 ?(?:\^|\*\*) ?|1?0?(?<![a-wyz])e)[-−+]?0?(\d)\b|1((?:[,. ]?0){2,})(?!\d))/;
const LIMIT = /run.?out|limit|grenz|max/;
const MULTIPLIED = /(?<!\d ?|ma)[x×*·/] ?$/;
const CONDITION = { before: /=|(@|\bat|\bbei) ?$/, after: /^ ?(hz|rpm|o?c|mpa)\b/ };
const LIFE = /(cycles?|ciclos|zyklen|spiel[a-z]*|lw|reversals|life|vida|failure|fracture|bruch|\b2?n ?f?)/.source;
const SCALE = {
  before: new RegExp(`(^|[x×*·/,]|\\b(in|em|en|of|de)|${LIFE}) ?$`),
  after: new RegExp(`^('?s)? ?($|(of |de )?${LIFE})`),
};

/** A power of ten can also be a limit or a condition, as in "Cycles (run-out at 10^7)" and "Cycles at 100 Hz". */
function powerOfTen(words: string): number | 'unclear' {
  const parts = words.split(/[()[\]]/);
  for (const part of parts) {
    const found = POWER_OF_TEN.exec(part);
    if (!found) continue;
    const [number, power, zeros = ''] = found;
    const [before, after] = [part.slice(0, found.index), part.slice(found.index + number.length)];
    const isNoScale = LIMIT.test(part) || CONDITION.before.test(before) || CONDITION.after.test(after);
    if (isNoScale && !MULTIPLIED.test(before)) continue;
    const mayBeLimit = parts.some((other) => LIMIT.test(other) && !/\d/.test(other));
    if (isNoScale || mayBeLimit || !SCALE.before.test(before) || !SCALE.after.test(after)) return 'unclear';
    return 10 ** Number(power ?? zeros.replace(/\D/g, '').length);
  }
  return 1;
}

/** What turns the column's numbers into cycles. */
export function lifeScale(heading: string): number | 'log10' | 'unclear' {
  const words = headingWords(heading);
  if (LOGARITHM.test(words)) return 'log10';
  const [named, another] = SCALE_WORDS.filter(([pattern]) => pattern.test(words));
  if (another || UNKNOWN_UNIT.test(words)) return 'unclear';
  const scale = named?.[1] ?? powerOfTen(words);
  return scale !== 'unclear' && REVERSALS.test(words) ? scale / 2 : scale;
}
