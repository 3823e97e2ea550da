import type { ReactNode } from 'react';
import { useData } from '../../api/use-data';
import { useLanguage } from '../../language/language';
import { Loaded } from '../../ui/loaded';
import { SERVICE_DOWNLOADS, type Download } from '../downloads/download';
import { Downloads } from '../downloads/downloads';
import type { Range } from '../publishing/timetable/dated';

interface Props {
  range: Range;
  kinds: Download['kind'][];
  /** Empty for the places that name none. */
  municipality?: string;
}

/** The files of what is on show, in the page's language. */
export function DeliveryFiles({ range: { id, ...dates }, kinds, municipality }: Props): ReactNode {
  const answer = useData(SERVICE_DOWNLOADS, { id }, { changesWith: [] });
  const options = Object.entries({ ...dates, municipality, locale: useLanguage() });
  const query = new URLSearchParams(
    options.filter((option): option is [string, string] => option[1] !== undefined),
  );
  const files = (answer.data?.service?.downloads ?? [])
    .filter(({ kind }) => kinds.includes(kind))
    .map((file) => ({
      ...file,
      url: `${file.url}?${query}`,
      fileName: [municipality, dates.from, file.fileName].filter(Boolean).join('-'),
    }));
  return (
    <Downloads files={files}>
      <Loaded from={answer}>{() => null}</Loaded>
    </Downloads>
  );
}
