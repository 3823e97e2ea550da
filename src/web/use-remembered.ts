import { useCallback, useState } from 'react';
import { recall, remember } from './storage';

/** State that outlasts a reload of this tab. */
export function useRemembered<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => recall<Value>('sessionStorage', key) ?? initial);
  const set = useCallback(
    (next: Value) => {
      remember('sessionStorage', key, next);
      setValue(next);
    },
    [key],
  );
  return [value, set];
}
