import { HeaderMap, type ApolloServerPlugin, type GraphQLResponse } from '@apollo/server';
import { OperationTypeNode, type FormattedExecutionResult } from 'graphql';
import { apiReasons } from '../../graphql/core/reasons.js';
import { log } from '../../log.js';
import { ANONYMOUS } from '../../planning/actor.js';
import type { Reason } from '../../reasons.js';
import type { HttpContext } from './apollo-admission.js';
import { KeptReply } from './kept-replies.js';

const answer = (singleResult: FormattedExecutionResult, status = 200): GraphQLResponse => ({
  http: { status, headers: new HeaderMap() },
  body: { kind: 'single', singleResult },
});

const refusal = (status: number, { message, ...coded }: Reason): GraphQLResponse =>
  answer({ errors: [{ message, extensions: { code: 'CONFLICT', ...coded } }] }, status);

/** A mutation that is sent again with the same `Idempotency-Key` is answered again, and not made again. */
export const idempotency: ApolloServerPlugin<HttpContext> = {
  requestDidStart({ request, contextValue: { db, actor, limits } }) {
    const key = request.http?.headers.get('idempotency-key');
    if (!key || actor === ANONYMOUS) return Promise.resolve();
    const kept = new KeptReply(db, actor, key);
    let isOurs = false;

    return Promise.resolve({
      async responseForOperation({ operation }) {
        if (operation?.operation !== OperationTypeNode.MUTATION) return null;
        const { query, operationName, variables } = request;
        const claim = await kept.claim(
          [query, operationName, variables],
          1000 * limits.lockWaitSeconds,
        );
        isOurs = claim.state === 'NEW';
        if (claim.state === 'ANSWERED') return answer(claim.reply);
        if (claim.state === 'OTHER_REQUEST') return refusal(422, apiReasons.KEY_OF_OTHER_REQUEST());
        return isOurs ? null : refusal(409, apiReasons.FIRST_TRY_UNFINISHED());
      },
      async willSendResponse({ response: { body } }) {
        if (!isOurs || body.kind !== 'single') return;
        // The change is made by now, so its reply goes out even if it cannot be kept.
        await kept
          .keep(body.singleResult)
          .catch((err: unknown) => log.warn({ err }, 'Could not keep a reply'));
      },
    });
  },
};
