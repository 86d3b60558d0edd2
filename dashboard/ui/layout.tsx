import { type ReactNode, useState } from 'react';

interface ScreenProps {
  title: ReactNode;
  subtitle?: ReactNode;
  /** The screen above this one. */
  back?: { href: string; label: string };
  actions?: ReactNode;
  /** For forms and prose. */
  narrow?: boolean;
  children: ReactNode;
}

export function Screen({ title, subtitle, back, actions, narrow, children }: ScreenProps) {
  return (
    <div className={narrow ? 'screen narrow' : 'screen'}>
      <header className="screen-head">
        <div>
          {back && (
            <a className="back" href={back.href}>
              {back.label}
            </a>
          )}
          <h1>{title}</h1>
          {subtitle && <div className="subtitle">{subtitle}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

export function Card({ title, actions, children }: { title?: ReactNode; actions?: ReactNode; children: ReactNode }) {
  return (
    <section className="card">
      {(title || actions) && (
        <header className="card-head">
          {title && <h2>{title}</h2>}
          {actions && <div className="row">{actions}</div>}
        </header>
      )}
      {children}
    </section>
  );
}

interface DisclosureProps {
  summary: ReactNode;
  open?: boolean;
  /** Its content is neither drawn nor fetched until it is first opened. */
  lazy?: boolean;
  children: ReactNode;
}

export function Disclosure({ summary, open, lazy, children }: DisclosureProps) {
  const [isDrawn, setDrawn] = useState(!lazy);
  return (
    <details
      className="disclosure"
      open={open}
      onToggle={() => setDrawn(true)}
      // The browser cannot point at a wrong field that is folded away.
      onInvalid={(event) => event.currentTarget.setAttribute('open', '')}
    >
      <summary>{summary}</summary>
      {isDrawn && <div className="stack">{children}</div>}
    </details>
  );
}

type Fact = readonly [label: string, value: ReactNode, note?: ReactNode];

/** Labelled values, as rows or as large `tiles`. Entries that are false, or have no value, are left out. */
export function Facts({ items, tiles }: { items: (Fact | false)[]; tiles?: boolean }) {
  const shown = items.filter((item): item is Fact => item !== false && (item[1] ?? '') !== '' && item[1] !== false);
  return (
    <dl className={tiles ? 'tiles' : 'facts'}>
      {shown.map(([label, value, note]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {value}
            {note && <small>{note}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Empty({ children }: { children: ReactNode }) {
  return <div className="empty">{children}</div>;
}
