import type { ServiceRecord } from './records.js';

/** A lender that the public does not see, whatever any cycle says of it. */
export interface HiddenStop {
  key: string;
  /** The record that last hid it. */
  record: ServiceRecord;
  /** The one scenario that hid it, if nothing else has since it was last shown. */
  hiddenIn?: string;
  /** The scenarios whose publishing shows it again. */
  shownByPublishing: string[];
}

/** By key. */
export function hiddenStopsOf(records: ServiceRecord[]): Map<string, HiddenStop> {
  const hidden = new Map<string, HiddenStop>();
  for (const record of records) {
    const { content } = record;
    if (content.kind === 'HIDE') {
      for (const key of content.lenderKeys) {
        const isOnlyCause = !hidden.has(key) || hidden.get(key)?.hiddenIn === content.scenarioId;
        const hiddenIn = isOnlyCause ? content.scenarioId : undefined;
        hidden.set(key, { key, record, hiddenIn, shownByPublishing: [] });
      }
    } else if (content.kind === 'SHOW') {
      for (const key of content.lenderKeys) hidden.delete(key);
    } else if (content.kind === 'SHOW_ON_PUBLISHING') {
      for (const key of content.lenderKeys)
        hidden.get(key)?.shownByPublishing.push(content.scenarioId);
    }
  }
  return hidden;
}
