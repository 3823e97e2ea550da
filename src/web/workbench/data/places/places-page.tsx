import { MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Loaded } from '../../../ui/loaded';
import { Page } from '../../../ui/page';
import { useRights } from '../../shell/service';
import { PLACES, type Place } from '../operations/places';
import { columnOf, keyColumn, nameAndKey } from '../rows/common';
import { optionsAmong, useFilters } from '../rows/filters';
import type { Kind } from '../rows/kind';
import { AddButton, RowList } from '../rows/row-list';
import { useRows } from '../rows/source';
import { useWords } from '../words';
import { FillFromMap } from './fill-dialog';
import { FindPosition, positionFields } from './position';
import { useSelection } from '../rows/selection';
import { SetMunicipality } from './set-municipality';

const useTexts = translated({
  en: {
    title: 'Places',
    about: 'The points that travel times run between. Lenders, depots and hotels may share one.',
    add: 'New place',
    none: 'No places yet',
    noneAbout: 'They come with the lenders that you import, or you can add them one by one.',
    position: 'Position',
    anyPosition: 'Any position',
    located: 'With a position',
    unlocated: 'Without a position',
  },
  nb: {
    title: 'Steder',
    about: 'Punktene som kjøretidene går mellom. Lånere, baser og hoteller kan dele et sted.',
    add: 'Nytt sted',
    none: 'Ingen steder ennå',
    noneAbout: 'De følger med lånerne du importerer, eller du kan legge dem inn ett og ett.',
    position: 'Posisjon',
    anyPosition: 'Alle posisjoner',
    located: 'Med posisjon',
    unlocated: 'Uten posisjon',
  },
});

export function PlacesPage(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { plans } = useRights();
  const answer = useRows(PLACES);
  const places = answer.data ?? [];
  const selection = useSelection();
  const [latitude, longitude, municipality] = positionFields(words);
  const kind: Kind<Place> = {
    operations: PLACES,
    title: texts.title,
    newTitle: texts.add,
    sections: [{ fields: [...nameAndKey(places, words), latitude, longitude, municipality] }],
    Aid: FindPosition,
    columns: [
      columnOf(municipality, 12, words),
      { ...columnOf(latitude, 8, words), isNumber: true, order: (row) => row.latitude ?? -999 },
      { ...columnOf(longitude, 8, words), isNumber: true, order: (row) => row.longitude ?? -999 },
      keyColumn(words),
    ],
    mayAdd: plans,
    mayChange: () => plans,
  };
  const { shown, bar } = useFilters(
    places,
    (place) => [place.name, place.key, place.municipality],
    [
      {
        name: 'municipality',
        label: words.municipality,
        all: words.everyMunicipality,
        options: optionsAmong(
          places.map((place) => place.municipality),
          words,
        ),
        passes: (place, value) => place.municipality === value,
      },
      {
        name: 'position',
        label: texts.position,
        all: texts.anyPosition,
        options: [
          { value: 'yes', label: texts.located },
          { value: 'no', label: texts.unlocated },
        ],
        passes: (place, value) => (place.latitude !== null) === (value === 'yes'),
      },
    ],
  );
  const empty = { icon: MapPin, title: texts.none, about: texts.noneAbout, isImportable: true };
  return (
    <Page
      title={texts.title}
      about={texts.about}
      actions={
        <>
          <SetMunicipality places={places} selection={selection} />
          {plans && <FillFromMap />}
          <AddButton kind={kind} look="primary" />
        </>
      }
    >
      {bar}
      <Loaded from={answer}>
        {() => (
          <RowList
            kind={kind}
            rows={places}
            shown={shown}
            empty={empty}
            selection={plans ? selection : undefined}
          />
        )}
      </Loaded>
    </Page>
  );
}
