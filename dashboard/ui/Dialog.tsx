import { X } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { useStrings } from '../i18n/index.ts';
import { Button } from './Button.tsx';

/** Open for as long as it is rendered. Not the browser's modal dialog, which would put Stop out of reach. */
export function Dialog({ title, onClose, children }: { title: string; onClose(): void; children: ReactNode }) {
  const titleId = useId();
  const { common } = useStrings();
  const body = useRef<HTMLDivElement>(null);
  const [opener] = useState(document.activeElement);

  useEffect(() => {
    const main = document.querySelector('main');
    main?.setAttribute('inert', '');
    if (!body.current?.contains(document.activeElement)) {
      (body.current?.querySelector<HTMLElement>('input, select, textarea') ?? body.current)?.focus();
    }
    return () => {
      main?.removeAttribute('inert');
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, [opener]);

  return createPortal(
    <div className="backdrop">
      <div
        className="dialog card"
        role="dialog"
        aria-labelledby={titleId}
        onKeyDown={(event) => event.key === 'Escape' && onClose()}
      >
        <div className="card-head">
          <h2 id={titleId}>{title}</h2>
          <Button variant="quiet" aria-label={common.close} onClick={onClose}>
            <X aria-hidden />
          </Button>
        </div>
        <div className="stack" ref={body} tabIndex={-1}>
          {children}
        </div>
      </div>
    </div>,
    document.body,
  );
}
