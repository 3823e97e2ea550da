import type { Problem } from '../../../api/use-action';
import { word } from '../../../reasons/wording';
import type { Mistakes } from '../controls/control';
import type { Words } from '../words';

const MOST_AT_A_FIELD = 3;

export const isConflict = ({ code }: Problem): boolean => code === 'CONFLICT';

/** In the shape of the API's own errors, so that both find their fields the same way. */
export const problemsOf = ({ found }: Mistakes): Problem[] =>
  found.map(({ message, part }) => ({ message, field: ['input', ...part] }));

export const isAt = ({ code, field }: Problem, path: string[]): boolean =>
  code !== 'FORBIDDEN' && path.every((step, index) => field?.[index + 1] === step);

/** What is wrong at or below a path of the input, in one text. */
export function errorAt(problems: Problem[], path: string[], words: Words): string | undefined {
  const own = problems.filter((problem) => isAt(problem, path));
  const messages = [...new Set(own.map((problem) => word(problem, { label: null })))];
  const more = messages.length - MOST_AT_A_FIELD;
  const shown = [...messages.slice(0, MOST_AT_A_FIELD), ...(more > 0 ? [words.andMore(more)] : [])];
  return shown.join(' ') || undefined;
}

/** For those that belong to no field. Each is said once. */
export function inWords(problems: Problem[], words: Words): Problem[] {
  const messages = problems.map((problem) =>
    problem.code === 'FORBIDDEN' ? words.forbidden : word(problem),
  );
  return [...new Set(messages)].map((message) => ({ message }));
}
