type NumberKey<Draft> = { [Key in keyof Draft]-?: NonNullable<Draft[Key]> extends number ? Key : never }[keyof Draft];

/** The props that tie a field to one key of a draft. `path` is the draft's place in the request. */
export function binder<Draft extends object>(draft: Draft, onChange: (draft: Draft) => void, path = '') {
  const set = (key: keyof Draft, value: unknown) => onChange({ ...draft, [key]: value });
  const name = (key: keyof Draft) => path + String(key);
  return {
    /** An empty box leaves the key out. */
    number: (key: NumberKey<Draft>) => ({
      name: name(key),
      value: draft[key] as number | null | undefined,
      onChange: (value: number | null) => set(key, value ?? undefined),
    }),
    /** For a key that must stay a number: zero, which is never valid there, stands for an empty box. */
    positive: (key: NumberKey<Draft>) => ({
      name: name(key),
      required: true,
      positive: true,
      value: (draft[key] as number | undefined) || null,
      onChange: (value: number | null) => set(key, value ?? 0),
    }),
    /** Shows `fallback` while the key is left out. */
    or: <Key extends keyof Draft>(key: Key, fallback: NonNullable<Draft[Key]>) => ({
      name: name(key),
      value: draft[key] ?? fallback,
      onChange: (value: Draft[Key]) => set(key, value),
    }),
    value: <Key extends keyof Draft>(key: Key) => ({
      name: name(key),
      value: draft[key],
      onChange: (value: Draft[Key]) => set(key, value),
    }),
  };
}
