import { badArgument } from '../connection.js';
import type { Context } from '../context.js';

const MAX_ITEMS = 25_000;

const spent = new WeakMap<Context, number>();

/** Counts a list against its request, so that aliases cannot let a stranger stall the server. */
export function rationed<Item>(context: Context, items: Item[]): Item[] {
  const total = (spent.get(context) ?? 0) + items.length + 1;
  spent.set(context, total);
  if (total <= MAX_ITEMS) return items;
  throw badArgument(
    `A request may read ${MAX_ITEMS} public stops and visits at most. Ask for less.`,
  );
}
