import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useEffectEvent, useState } from 'react';
import type { AnyVariables } from 'urql';
import { client, sessionEnded } from './client';

const RETRY_MS = 3000;
/** The public's readers are many, and may have been refused for that. */
const PUBLIC_RETRY_MS = 30_000;

/** Follows a subscription, and starts it anew if it fails. Null variables follow nothing. */
export function useEvents<Data, Variables extends AnyVariables>(
  subscription: TadaDocumentNode<Data, Variables>,
  variables: Variables | null,
  onEvent: (data: Data) => void,
  { isPublic = false } = {},
): void {
  const [tries, setTries] = useState(0);
  const key =
    (sessionEnded.useValue() && !isPublic) || !variables ? null : JSON.stringify(variables);
  const open = useEffectEvent(() => client.subscription(subscription, variables as Variables));
  const handle = useEffectEvent(onEvent);
  useEffect(() => {
    if (key === null) return;
    let retry: ReturnType<typeof setTimeout> | undefined;
    const following = open().subscribe(({ data, error }) => {
      if (error)
        retry ??= setTimeout(() => setTries(tries + 1), isPublic ? PUBLIC_RETRY_MS : RETRY_MS);
      else if (data) handle(data);
    });
    return () => {
      clearTimeout(retry);
      following.unsubscribe();
    };
  }, [key, tries, isPublic]);
}
