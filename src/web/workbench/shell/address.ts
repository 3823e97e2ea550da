import { useSearchParams } from 'wouter';

type Choices = Record<string, string | undefined>;

export interface Address {
  /** All that it holds after its `?`. */
  choices: Choices;
  /** Empty if it is not there. */
  get: (name: string) => string;
  /** No value, or an empty one, takes a parameter away. */
  set: (changes: Choices, options?: { replace: boolean }) => void;
}

/** Filters, the order and the open form are kept in the address, so that a reload loses none. */
export function useAddress(): Address {
  const [parameters, setParameters] = useSearchParams();
  return {
    choices: Object.fromEntries(parameters),
    get: (name) => parameters.get(name) ?? '',
    set(changes, options = { replace: true }) {
      const next = new URLSearchParams(location.search);
      for (const [name, value] of Object.entries(changes)) {
        if (value) next.set(name, value);
        else next.delete(name);
      }
      setParameters(next, options);
    },
  };
}
