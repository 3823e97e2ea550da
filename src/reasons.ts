export type Value = string | number | boolean | null | Value[];

/** A refusal's or warning's cause: a code and its values, which last, and their English wording. */
export interface Reason {
  reason: string;
  values: Record<string, Value>;
  message: string;
}

/** The result of a change that was made, with what its maker should know. */
export type Warned<Result> = Result & { warnings?: Reason[] };

type Wordings = Record<string, (values: never) => string>;

type Reasons<Given extends Wordings> = {
  [Code in keyof Given]: (...values: Parameters<Given[Code]>) => Reason;
};

const codes = new Set<string>();

/**
 * Declares a folder's reasons, each with its wording. Clients word a reason by its code alone, so
 * no two may share one.
 */
export function defineReasons<Given extends Wordings>(wordings: Given): Reasons<Given> {
  const reasons = Object.entries(wordings).map(([reason, word]) => {
    if (codes.has(reason)) throw new Error(`The reason ${reason} is declared twice.`);
    codes.add(reason);
    const create = (values: Reason['values'] = {}): Reason => ({
      reason,
      values,
      message: word(values as never),
    });
    return [reason, create];
  });
  return Object.fromEntries(reasons) as Reasons<Given>;
}
