import { announceChange } from '../api/changes';
import { graphql } from '../api/graphql';
import { useEvents } from '../api/use-events';

const CHANGED = graphql(`
  subscription PublicTimetableChanged($serviceId: ID!) {
    publicTimetableChanged(serviceId: $serviceId, initialEvent: true) {
      stopKeys
    }
  }
`);

/** Makes the page read again when its stop changes, or any stop if it shows them all. */
export function useLiveTimetable(serviceId: string | undefined, stopKey: string | undefined): void {
  useEvents(
    CHANGED,
    serviceId === undefined ? null : { serviceId },
    ({ publicTimetableChanged: { stopKeys } }) => {
      if (stopKey === undefined || stopKeys.length === 0 || stopKeys.includes(stopKey))
        announceChange();
    },
    { isPublic: true },
  );
}
