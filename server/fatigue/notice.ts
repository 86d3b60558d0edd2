/** Something a person should know: `message` in English, `code` and `values` for programs and translations. */
export interface Notice<Code extends string = string> {
  code: Code;
  message: string;
  values: Record<string, string | number>;
}
