import { useState, type ReactNode } from 'react';
import { failureText } from '../../api/failure';
import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { translated } from '../../language/language';
import { TextButton } from '../../ui/button';
import { Field } from '../../ui/field';
import { describePlace, MAP_PLACE, type MapPlace, useMapWords, useRoadMap } from './road-map';

const useTexts = translated({
  en: {
    label: 'Find on the map',
    hint: 'A name, an address or a postcode.',
    none: 'Nothing found.',
  },
  nb: {
    label: 'Finn i kartet',
    hint: 'Et navn, en adresse eller et postnummer.',
    none: 'Ingen treff.',
  },
});

const SEARCH = graphql(
  `
    query MapSearch($id: ID!, $text: String!, $near: PositionInput) {
      service(id: $id) {
        mapSearch(text: $text, near: $near) {
          ...MapPlace
        }
      }
    }
  `,
  [MAP_PLACE],
);

export interface Position {
  latitude: number;
  longitude: number;
}

/** The place of middle latitude, among those that have a position. */
export function middleOf(places: Record<keyof Position, number | null>[]): Position | undefined {
  const located = places.flatMap(({ latitude, longitude }) =>
    latitude === null || longitude === null ? [] : { latitude, longitude },
  );
  return located.sort((one, other) => one.latitude - other.latitude)[located.length >> 1];
}

interface PlaceSearchProps {
  serviceId: string | undefined;
  near?: Position;
  onPick: (place: MapPlace) => void;
}

/** Nothing, unless the service has a map. */
export function PlaceSearch({ serviceId: id, near, onPick }: PlaceSearchProps): ReactNode {
  const texts = useTexts();
  const { kinds, credit } = useMapWords();
  const [typed, setTyped] = useState('');
  const text = typed.trim();
  const map = useRoadMap(id);
  const { data, failure, isLoading } = useData(
    SEARCH,
    id && text.length > 1 ? { id, text, near } : null,
    {
      changesWith: [],
      keepsLast: true,
    },
  );
  if (!map) return null;
  const found = data?.service?.mapSearch;
  return (
    <div className="stack tight">
      <Field
        label={texts.label}
        hint={`${texts.hint} ${credit}.`}
        error={failure && failureText(failure)}
      >
        <input
          type="search"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          // Or it would save the form around it.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      </Field>
      {found?.length === 0 && !isLoading && <p role="status">{texts.none}</p>}
      {found && found.length > 0 && (
        <ul className="bare stack tight" aria-label={texts.label}>
          {found.map((place, index) => (
            <li key={index}>
              <TextButton
                onClick={() => {
                  onPick(place);
                  setTyped('');
                }}
              >
                {describePlace(place)}
              </TextButton>{' '}
              <span className="muted small">{kinds[place.kind]}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
