import { graphql, type ResultOf } from '../../api/graphql';
import { ask, everyPage } from '../../api/request';
import { translated } from '../../language/language';

const ROAD = graphql(`
  fragment SeasonRoad on RoadSegment {
    number
    fromKey
    toKey
    seconds
    metres
    oneWay
    isClosed
  }
`);

const ROADS = graphql(
  `
    query SeasonRoads($scenarioId: ID!, $seasonId: ID!, $after: String) {
      scenario(id: $scenarioId) {
        travelMatrix(id: $seasonId) {
          roads(first: 1000, after: $after) {
            nodes {
              ...SeasonRoad
            }
            pageInfo {
              hasNextPage
              endCursor
            }
          }
        }
      }
    }
  `,
  [ROAD],
);

export type Road = ResultOf<typeof ROAD>;

/** With the names of its ends. A junction has only its key. */
export type NamedRoad = Road & { from: string; to: string };

export const readRoads = (scenarioId: string, seasonId: string): Promise<Road[]> =>
  everyPage(
    async (after) =>
      (await ask(ROADS, { scenarioId, seasonId, after })).scenario?.travelMatrix?.roads,
  );

export const useTexts = translated({
  en: {
    title: 'Roads',
    headers: ['From', 'To', 'Time', 'State'],
    state: 'State',
    all: 'Open and closed',
    open: 'Open',
    closed: 'Closed',
    oneWay: 'One way',
    change: 'Change',
    unused: 'These roads do not give the times now. Load travel times from them to use them again.',
    minutes: 'Minutes',
    kilometres: 'Kilometres',
    notKilometres: 'Give a number, or leave it empty.',
    closedIn: (season: string) => `Closed in ${season}`,
    onlyFrom: (from: string) => `One way, from ${from}`,
    about: 'Other seasons are not affected.',
    now: (time: string, state: string) => `As it now is: ${time} · ${state}`,
    done: 'The road is changed.',
  },
  nb: {
    title: 'Veier',
    headers: ['Fra', 'Til', 'Kjøretid', 'Status'],
    state: 'Status',
    all: 'Åpne og stengte',
    open: 'Åpen',
    closed: 'Stengt',
    oneWay: 'Enveis',
    change: 'Endre',
    unused:
      'Kjøretidene kommer ikke fra disse veiene nå. Hent kjøretider fra dem for å bruke dem igjen.',
    minutes: 'Minutter',
    kilometres: 'Kilometer',
    notKilometres: 'Oppgi et tall, eller la feltet stå tomt.',
    closedIn: (season) => `Stengt i ${season}`,
    onlyFrom: (from) => `Enveis, fra ${from}`,
    about: 'Andre sesonger blir ikke berørt.',
    now: (time, state) => `Slik er den nå: ${time} · ${state}`,
    done: 'Veien er endret.',
  },
});
