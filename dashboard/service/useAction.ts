import { useRef, useState } from 'react';
import { type ApiError, asApiError } from './api.ts';

export interface Action<Args extends unknown[] = []> {
  /** Does nothing while the last call is under way, so two clicks make one request. Never rejects. */
  run(...args: Args): Promise<void>;
  busy: boolean;
  error: ApiError | null;
}

export function useAction<Args extends unknown[] = []>(perform: (...args: Args) => Promise<unknown>): Action<Args> {
  const [state, setState] = useState<{ busy: boolean; error: ApiError | null }>({ busy: false, error: null });
  const underWay = useRef(false);

  async function run(...args: Args) {
    if (underWay.current) return;
    underWay.current = true;
    setState({ busy: true, error: null });
    const error = await perform(...args).then(() => null, asApiError);
    underWay.current = false;
    setState({ busy: false, error });
  }

  return { run, ...state };
}
