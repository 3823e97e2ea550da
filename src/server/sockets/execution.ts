// On a socket, each query, mutation and event waits for one of its client's slots, as a request does.
import {
  createSourceEventStream,
  execute,
  type ExecutionArgs,
  type ExecutionResult,
} from 'graphql';
import { mapAsyncIterator } from 'graphql/execution/mapAsyncIterator.js';
import type { Context } from '../../graphql/core/context.js';

export interface SocketContext extends Context {
  /** Gives nothing if the socket has closed by then. */
  whenSlotIsFree: (work: () => Promise<ExecutionResult>) => Promise<ExecutionResult | undefined>;
}

export async function executeInSlot(args: ExecutionArgs): Promise<ExecutionResult> {
  const context = args.contextValue as SocketContext;
  context.meter?.restart();
  return (await context.whenSlotIsFree(async () => await execute(args))) ?? {};
}

export async function subscribeInSlot(
  args: ExecutionArgs,
): Promise<AsyncGenerator<ExecutionResult> | ExecutionResult> {
  const events = await createSourceEventStream(args);
  if (!(Symbol.asyncIterator in events)) return events;
  return mapAsyncIterator(events, (rootValue) => executeInSlot({ ...args, rootValue }));
}
