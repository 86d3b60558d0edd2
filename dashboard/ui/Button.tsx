import type { ComponentProps } from 'react';

interface Look {
  variant?: 'primary' | 'secondary' | 'danger' | 'quiet';
  /** For the one action that a gloved hand must hit. */
  large?: boolean;
}

const classOf = ({ variant = 'secondary', large }: Look) => `button ${variant}${large ? ' large' : ''}`;

export function Button({ variant, large, busy, ...rest }: Look & { busy?: boolean } & ComponentProps<'button'>) {
  return <button type="button" className={classOf({ variant, large })} aria-busy={busy} {...rest} />;
}

export function LinkButton({ variant, large, ...rest }: Look & ComponentProps<'a'>) {
  return <a className={classOf({ variant, large })} {...rest} />;
}

interface FileButtonProps extends Look, Pick<ComponentProps<'input'>, 'accept' | 'children'> {
  onFile(file: File): void;
}

export function FileButton({ accept, children, onFile, ...look }: FileButtonProps) {
  return (
    <label className={classOf(look)}>
      {children}
      <input
        type="file"
        className="visually-hidden"
        accept={accept}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // Lets the same file be chosen again.
          target.value = '';
        }}
      />
    </label>
  );
}
