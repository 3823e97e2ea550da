const STORAGE_KEY = 'bokbuss:token';

/** The token in the link that the server printed, else the one that this browser last used. */
export function findToken(): string | null {
  const linked = new URLSearchParams(location.hash.slice(1)).get('token');
  // It must not stay in the address bar, to be bookmarked or passed on.
  if (linked) history.replaceState(null, '', location.pathname);
  return linked ?? localStorage.getItem(STORAGE_KEY);
}

/** Remembers a token if the server takes it. Otherwise, says what is wrong. */
export async function tryToken(token: string): Promise<string | undefined> {
  const refused = 'The server did not accept that token.';
  if (/[^ -~]/.test(token)) return refused;
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${token}` },
    body: JSON.stringify({ query: '{ __typename }' }),
  }).catch(() => undefined);
  if (response?.status === 401) return refused;
  if (!response?.ok) return 'The server is not answering. Is it running?';
  localStorage.setItem(STORAGE_KEY, token);
  return undefined;
}

export function forgetToken(): void {
  localStorage.removeItem(STORAGE_KEY);
}
