import { useState, type ReactNode } from 'react';
import { unplacedIn } from '../../../../files/table/unplaced';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { counted, translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { GuessList } from '../../maps/guess-list';
import { describePlace, MAP_PLACE } from '../../maps/road-map';
import type { Fault } from './faults';
import type { ReadingProps } from './reading';

const useTexts = translated({
  en: {
    about: 'The map has a guess for these. Tick those that are right.',
    use: (count: number) => `Use ${counted(count, 'guess', 'guesses')}`,
  },
  nb: {
    about: 'Kartet har et forslag for disse. Kryss av for dem som er riktige.',
    use: (count) => `Bruk ${counted(count, 'forslag', 'forslag')}`,
  },
});

const MATCHES = graphql(
  `
    query MapMatches($id: ID!, $texts: [String!]!) {
      service(id: $id) {
        mapMatches(texts: $texts) {
          ...MapPlace
        }
      }
    }
  `,
  [MAP_PLACE],
);

/** The most that the API takes at once. The rest come up as these are placed. */
const MOST_GUESSES = 500;

interface StopGuessesProps extends ReadingProps {
  serviceId: string;
  faults: Fault[];
}

/** Where the service's map would put the stops that a file does not place. */
export function StopGuesses({ serviceId, faults, reading, onChange }: StopGuessesProps): ReactNode {
  const texts = useTexts();
  const [approved, setApproved] = useState<string[]>([]);
  const positions = reading.positions ?? [];
  const stops = unplacedIn(faults).slice(0, MOST_GUESSES);
  const variables = { id: serviceId, texts: stops.map(({ text }) => text) };
  const matches = useData(MATCHES, stops.length > 0 ? variables : null, { changesWith: [] }).data
    ?.service?.mapMatches;
  const guesses = stops.flatMap(({ stop }, index) => {
    const match = matches?.[index];
    if (!match || positions.some((placed) => placed.stop === stop)) return [];
    return { key: stop, subject: stop, outcome: describePlace(match), match };
  });
  if (guesses.length === 0) return null;
  const chosen = guesses
    .filter(({ key }) => approved.includes(key))
    .map(({ key: stop, match: { latitude, longitude } }) => ({ stop, latitude, longitude }));
  return (
    <>
      <p>{texts.about}</p>
      <GuessList guesses={guesses} approved={approved} onChange={setApproved} />
      <div className="row">
        <Button
          disabled={chosen.length === 0}
          onClick={() => onChange({ ...reading, positions: [...positions, ...chosen] })}
        >
          {texts.use(chosen.length)}
        </Button>
      </div>
    </>
  );
}
