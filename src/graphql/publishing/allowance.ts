import type { Context } from '../core/context.js';
import { LimitError } from '../cost/limit-error.js';

const spent = new WeakMap<Context, number>();

/** Counts a list against its request, so that aliases cannot let a stranger stall the server. */
export function rationed<Item>(context: Context, items: Item[]): Item[] {
  const total = (spent.get(context) ?? 0) + items.length + 1;
  spent.set(context, total);
  if (total <= context.limits.publicItems) return items;
  throw new LimitError('publicItems', context.limits);
}
