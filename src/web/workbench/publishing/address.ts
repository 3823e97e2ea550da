import { useSearchParams } from 'wouter';

type Choices = Record<string, string | undefined>;

/** What the address holds after its `?`, and how to change some of it. Undefined takes one away. */
export function useChoices(): [
  Choices,
  (changes: Choices, options?: { replace: boolean }) => void,
] {
  const [params, setParams] = useSearchParams();
  const choices: Choices = Object.fromEntries(params);
  return [
    choices,
    (changes, options = { replace: true }) => {
      const all = Object.entries({ ...choices, ...changes });
      setParams(
        new URLSearchParams(all.flatMap(([name, value]) => (value ? [[name, value]] : []))),
        options,
      );
    },
  ];
}
