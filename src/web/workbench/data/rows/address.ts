import { useSearchParams } from 'wouter';

export interface Address {
  /** Empty if it is not there. */
  get: (name: string) => string;
  /** An empty value takes the parameter away. */
  set: (changes: Record<string, string>) => void;
}

/** Filters, the order and the open form are kept in the address, so that a reload loses none. */
export function useAddress(): Address {
  const [parameters, setParameters] = useSearchParams();
  return {
    get: (name) => parameters.get(name) ?? '',
    set(changes) {
      const next = new URLSearchParams(location.search);
      for (const [name, value] of Object.entries(changes)) {
        if (value === '') next.delete(name);
        else next.set(name, value);
      }
      setParameters(next, { replace: true });
    },
  };
}
