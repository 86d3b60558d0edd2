import { type ReactNode, useState } from 'react';

/** A disclosure whose content is neither drawn nor fetched until it is first opened. */
export function Fold({ summary, children }: { summary: string; children: ReactNode }) {
  const [opened, setOpened] = useState(false);
  return (
    <details className="disclosure analysis-fold" onToggle={() => setOpened(true)}>
      <summary>{summary}</summary>
      {opened && <div className="stack">{children}</div>}
    </details>
  );
}
