import { degrees, optionalText } from '../controls/lines';
import type { Place } from '../operations/places';
import type { FormField } from '../rows/kind';
import type { Words } from '../words';

/** Where a place lies. */
export const positionFields = (words: Words): FormField<Place>[] => [
  { name: 'latitude', label: words.latitude, control: degrees(90), width: 'half' },
  { name: 'longitude', label: words.longitude, control: degrees(180), width: 'half' },
  { name: 'municipality', label: words.municipality, control: optionalText },
];
