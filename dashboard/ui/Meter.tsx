import type { ReactNode } from 'react';

interface MeterProps {
  label: string;
  /** What a full bar stands for. */
  of?: string;
  share: number;
  tone?: 'info' | 'warning';
  /** The share, as it is to be read. */
  children: ReactNode;
}

export function Meter({ label, of, share, tone = 'info', children }: MeterProps) {
  return (
    <div className={`meter tone-${tone}`}>
      <span>
        {label} <span className="muted">{of}</span>
      </span>
      <strong>{children}</strong>
      <progress aria-label={label} value={Math.min(share, 1)} />
    </div>
  );
}
