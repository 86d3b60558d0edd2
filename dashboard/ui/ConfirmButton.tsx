import { useState } from 'react';
import { useAction } from '../service/useAction.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { Form } from './Form.tsx';

interface ConfirmButtonProps {
  label: string;
  /** The label by default. */
  title?: string;
  warning: string;
  variant?: 'danger' | 'secondary' | 'quiet';
  perform(): Promise<unknown>;
}

/** Asks before doing what cannot be undone. */
export function ConfirmButton({ label, title = label, warning, variant = 'danger', perform }: ConfirmButtonProps) {
  const [asking, setAsking] = useState(false);
  const close = () => setAsking(false);
  const action = useAction(() => perform().then(close));
  return (
    <>
      <Button variant={variant} onClick={() => setAsking(true)}>
        {label}
      </Button>
      {asking && (
        <Dialog title={title} onClose={close}>
          <Form action={action} submit={label} danger onCancel={close}>
            <p>{warning}</p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
