import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useEffectEvent, useState } from 'react';
import type { AnyVariables } from 'urql';
import { onChange, type ChangedTypes } from './changes';
import { ask } from './request';

export interface Loadable<Data> {
  data?: Data;
  failure?: Error;
  isLoading: boolean;
  retry: () => void;
}

export interface LoadOptions {
  /** The types whose change makes it stale. Absent: all. Empty: it never changes. */
  changesWith?: ChangedTypes;
  /** Goes on showing the last data while those for a new key are read. */
  keepsLast?: boolean;
}

interface Outcome<Data> {
  key: string;
  data?: Data;
  failure?: Error;
}

/** Loads when the key changes and after each change, one read at a time. A null key loads nothing. */
export function useLoad<Data>(
  key: string | null,
  load: () => Promise<Data>,
  { changesWith, keepsLast = false }: LoadOptions = {},
): Loadable<Data> {
  const [outcome, setOutcome] = useState<Outcome<Data>>();
  const [tries, setTries] = useState(0);
  const loadNow = useEffectEvent(load);
  const follow = useEffectEvent((callback: () => void) => onChange(changesWith, callback));

  useEffect(() => {
    if (key === null) return;
    const reading = { isWanted: true, isRunning: false, isStale: false };
    const read = async (): Promise<void> => {
      reading.isStale = reading.isRunning;
      if (reading.isRunning) return;
      reading.isRunning = true;
      const next = await loadNow().then(
        (data) => ({ data }),
        (failure: Error) => ({ failure }),
      );
      reading.isRunning = false;
      if (!reading.isWanted) return;
      // What was on show stays there after a failure, so that no open form is lost.
      setOutcome((last) => ({ key, data: last?.key === key ? last.data : undefined, ...next }));
      if (reading.isStale) await read();
    };
    void read();
    const stop = follow(() => void read());
    return () => {
      reading.isWanted = false;
      stop();
    };
  }, [key, tries]);

  const isCurrent = outcome?.key === key;
  return {
    data: isCurrent || (keepsLast && key !== null) ? outcome?.data : undefined,
    failure: isCurrent ? outcome.failure : undefined,
    isLoading: key !== null && !isCurrent,
    retry: () => setTries(tries + 1),
  };
}

/** A query's data, kept up to date. Null variables load nothing. */
export function useData<Data, Variables extends AnyVariables>(
  query: TadaDocumentNode<Data, Variables>,
  variables: Variables | null,
  options?: LoadOptions,
): Loadable<Data> {
  const key = variables && JSON.stringify(variables);
  return useLoad(key ?? null, () => ask(query, variables as Variables), options);
}
