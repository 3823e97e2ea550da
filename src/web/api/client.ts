import { createClient } from 'graphql-ws';
import { Client, fetchExchange, mapExchange, subscriptionExchange } from 'urql';
import { createStore } from '../store';
import { announceChange } from './changes';

const LONGEST_RETRY_MS = 5000;
/** The server closes a socket with these when its session has ended. */
const SIGNED_OUT_CLOSE_CODES = [4401, 4403];

/** True while live updates are lost, and being sought again. */
export const connectionLost = createStore(false);

/** True once the server has refused a session that it took before. */
export const sessionEnded = createStore(false);

const socket = createClient({
  url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
  lazyCloseTimeout: 30_000,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: (tries) =>
    new Promise((resolve) => setTimeout(resolve, Math.min(250 * 2 ** tries, LONGEST_RETRY_MS))),
  on: {
    closed(event) {
      const { code } = event as CloseEvent;
      if (SIGNED_OUT_CLOSE_CODES.includes(code)) sessionEnded.set(true);
      else if (code !== 1000) connectionLost.set(true);
    },
    connected() {
      if (connectionLost.get()) announceChange();
      connectionLost.set(false);
    },
  },
});

/** It has no cache: each view reads what it shows, and reads it again after a change. */
export const client = new Client({
  url: '/graphql',
  preferGetMethod: false,
  requestPolicy: 'network-only',
  exchanges: [
    mapExchange({
      onError({ graphQLErrors }) {
        if (graphQLErrors.some(({ extensions }) => extensions.code === 'UNAUTHENTICATED')) {
          sessionEnded.set(true);
        }
      },
    }),
    subscriptionExchange({
      forwardSubscription: (request) => ({
        subscribe: (sink) => ({
          unsubscribe: socket.subscribe({ ...request, query: request.query ?? '' }, sink),
        }),
      }),
    }),
    fetchExchange,
  ],
});
