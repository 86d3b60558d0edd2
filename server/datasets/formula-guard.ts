// A spreadsheet runs a CSV cell that starts like a formula. An apostrophe in front makes it text, and text that starts
// with an apostrophe gets one too, so that reading an export can always take exactly one off again.
const RISKY = /^(?:'|\s*[=+\-@＝＋－＠]|[\t\r\n])/;

export const guarded = (text: string) => (RISKY.test(text) ? `'${text}` : text);

export const unguarded = (text: string) => (text.startsWith("'") && RISKY.test(text.slice(1)) ? text.slice(1) : text);
