import type { UserError } from './graphql';
import type { Problem } from './use-action';

/** Says a payload's errors in the page's words, which are found by `CODE field` or by `CODE`. */
export function reworded(
  { userErrors }: { userErrors: UserError[] },
  words: Record<string, string | undefined>,
): { userErrors: Problem[] } {
  return {
    userErrors: userErrors.map((error) => {
      const { code, field } = error;
      const message = words[`${code} ${field?.at(-1)}`] ?? words[code];
      return message === undefined ? error : { code, field, message };
    }),
  };
}
