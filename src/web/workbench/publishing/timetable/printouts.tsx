import type { ReactNode } from 'react';
import { useData } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { Loaded } from '../../../ui/loaded';
import { SERVICE_DOWNLOADS, type Download } from '../../downloads/download';
import { Downloads } from '../../downloads/downloads';
import { addDays } from '../dates';
import type { Range } from './dated';

const MAX_SHEET_DAYS = 92;

interface Props {
  range: Range;
  depot?: { key: string; name: string };
}

/** Posters, and day sheets for the dates and the depot on show. */
export function Printouts({ range: { id, from, to }, depot }: Props): ReactNode {
  const formats = useFormats();
  const answer = useData(SERVICE_DOWNLOADS, { id }, { changesWith: [] });
  const [last] = [to, addDays(from, MAX_SHEET_DAYS - 1)].sort();
  const dates = [...new Set([from, last])].map((date) =>
    formats.date(date, { dateStyle: 'medium' }),
  );
  const query = new URLSearchParams({ from, to: last, ...(depot && { depot: depot.key }) });
  const narrowed = (file: Download): Download => ({
    ...file,
    url: `${file.url}?${query}`,
    about: ['PDF', dates.join(' – '), depot?.name].filter(Boolean).join(', '),
  });
  const files = (answer.data?.service?.downloads ?? []).filter(
    ({ kind }) => kind === 'DAY_SHEETS' || kind === 'POSTERS',
  );
  return (
    <Downloads files={files.map((file) => (file.kind === 'DAY_SHEETS' ? narrowed(file) : file))}>
      <Loaded from={answer}>{() => null}</Loaded>
    </Downloads>
  );
}
