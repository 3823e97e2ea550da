import type { ReactNode } from 'react';
import { middleOf, PlaceSearch } from '../../maps/place-search';
import type { MapPlace } from '../../maps/road-map';
import { useService } from '../../shell/service';
import type { Values } from '../controls/control';
import { degrees, optionalText } from '../controls/lines';
import { type Place, PLACES } from '../operations/places';
import { typedIn } from '../rows/draft';
import type { FormField } from '../rows/kind';
import { useRows } from '../rows/source';
import { useWords, type Words } from '../words';

/** Where a place lies. */
export const positionFields = (
  words: Words,
): FormField<Pick<Place, 'latitude' | 'longitude' | 'municipality'>>[] => [
  { name: 'latitude', label: words.latitude, control: degrees(90), width: 'half' },
  { name: 'longitude', label: words.longitude, control: degrees(180), width: 'half' },
  { name: 'municipality', label: words.municipality, control: optionalText },
];

/** Fills in a form's position from the service's map, and its name if that is empty. */
export function FindPosition(props: {
  values: Values;
  onFill: (typed: Values) => void;
}): ReactNode {
  const words = useWords();
  const near = middleOf(useRows(PLACES).data ?? []);
  const fill = (place: MapPlace): void => {
    const name = props.values.name || place.name;
    props.onFill({ ...typedIn(positionFields(words), place, words), name });
  };
  return <PlaceSearch serviceId={useService().id} near={near} onPick={fill} />;
}
