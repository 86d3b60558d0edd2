const FIRST_LABEL = 'A-01';
const MAX_STEM_CHARACTERS = 90;

/** Counts on from the last label's last number, keeping its zeros, past any label already used. */
export function nextLabel(labels: readonly string[]): string {
  const last = labels.at(-1);
  if (last === undefined) return FIRST_LABEL;
  const [, before = `${[...last].slice(0, MAX_STEM_CHARACTERS).join('')}-`, digits = '1', after = ''] =
    /^(.{0,180}?)(\d{1,9})(\D{0,10})$/s.exec(last) ?? [];
  const used = new Set(labels);
  for (let number = Number(digits) + 1; ; number++) {
    const label = before + String(number).padStart(digits.length, '0') + after;
    if (!used.has(label)) return label;
  }
}
