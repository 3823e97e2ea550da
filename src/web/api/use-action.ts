import { useMemo, useRef, useState } from 'react';
import { useWording, type Cause } from '../reasons/wording';
import { failureText } from './failure';

export interface Problem extends Cause {
  code?: string;
  /** No reply came, so the change may or may not have been made. */
  isUnanswered?: boolean;
}

export interface Action {
  isBusy: boolean;
  /** The user errors of the last try, or why it failed, in the page's language. */
  problems: Problem[];
  /** Tells whether the work succeeded. It is ignored while other work is under way. */
  run: (work: () => Promise<{ userErrors: Problem[] } | undefined>) => Promise<boolean>;
  clear: () => void;
}

/** The second click of two must not overwrite what the first has just met. */
const AFTER_CONFLICT_MS = 1000;

/** The state of a button or form that sends a mutation. */
export function useAction(): Action {
  const [isBusy, setIsBusy] = useState(false);
  const [causes, setCauses] = useState<Problem[]>([]);
  const word = useWording();
  const problems = useMemo(
    () => causes.map((cause) => ({ ...cause, message: word(cause) })),
    [causes, word],
  );
  const isRunning = useRef(false);
  return {
    isBusy,
    problems,
    clear: () => setCauses([]),
    async run(work) {
      if (isRunning.current) return false;
      isRunning.current = true;
      setIsBusy(true);
      const found: Problem[] = await work().then(
        (payload) => payload?.userErrors ?? [],
        (failure: Error) => [{ message: failureText(failure), isUnanswered: !failure.message }],
      );
      const release = (): void => {
        isRunning.current = false;
        setIsBusy(false);
      };
      if (found.some(({ code }) => code === 'CONFLICT')) setTimeout(release, AFTER_CONFLICT_MS);
      else release();
      setCauses(found);
      return found.length === 0;
    },
  };
}
