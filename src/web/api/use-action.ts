import { useRef, useState } from 'react';
import { failureText } from '../ui/failure';

export interface Problem {
  message: string;
  code?: string;
  field?: string[] | null;
}

export interface Action {
  isBusy: boolean;
  /** The user errors of the last try, or why it failed. */
  problems: Problem[];
  /** Tells whether the work succeeded. It is ignored while other work is under way. */
  run: (work: () => Promise<{ userErrors: Problem[] } | undefined>) => Promise<boolean>;
  clear: () => void;
}

/** The state of a button or form that sends a mutation. */
export function useAction(): Action {
  const [isBusy, setIsBusy] = useState(false);
  const [problems, setProblems] = useState<Problem[]>([]);
  const isRunning = useRef(false);
  return {
    isBusy,
    problems,
    clear: () => setProblems([]),
    async run(work) {
      if (isRunning.current) return false;
      isRunning.current = true;
      setIsBusy(true);
      const found = await work().then(
        (payload) => payload?.userErrors ?? [],
        (failure: Error) => [{ message: failureText(failure) }],
      );
      isRunning.current = false;
      setIsBusy(false);
      setProblems(found);
      return found.length === 0;
    },
  };
}
