import type { ReactNode } from 'react';
import { type Cause, useWording } from './wording';

/** A message of the API, in the page's language. */
export function Worded({ cause }: { cause: Cause }): ReactNode {
  return useWording()(cause);
}
