import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Card } from '../../../ui/page';
import type { Fault } from './faults';
import type { FileColumn, ReadingProps } from './reading';
import { entriesOf, Select } from './select';

const useTexts = translated({
  en: {
    title: 'What the file leaves open',
    choose: 'Choose…',
    dateOrder: 'A date such as 3/4/2027 is',
    dateOrders: { DAY_FIRST: '3 April', MONTH_FIRST: '4 March' },
    coordinates: 'The positions are',
    systems: {
      DEGREES: 'Degrees, and right as they stand',
      UTM32: 'UTM zone 32 (southern Norway)',
      UTM33: 'UTM zone 33 (national maps of Norway)',
      UTM34: 'UTM zone 34',
      UTM35: 'UTM zone 35 (Finnmark)',
      BRITISH_GRID: 'British National Grid',
    },
    swap: 'Swap latitude and longitude',
  },
  nb: {
    title: 'Det filen ikke sier',
    choose: 'Velg …',
    dateOrder: 'En dato som 3/4/2027 er',
    dateOrders: { DAY_FIRST: '3. april', MONTH_FIRST: '4. mars' },
    coordinates: 'Posisjonene er',
    systems: {
      DEGREES: 'Grader, og riktige slik de står',
      UTM32: 'UTM sone 32 (Sør-Norge)',
      UTM33: 'UTM sone 33 (landsdekkende kart)',
      UTM34: 'UTM sone 34',
      UTM35: 'UTM sone 35 (Finnmark)',
      BRITISH_GRID: 'British National Grid',
    },
    swap: 'Bytt om breddegrad og lengdegrad',
  },
});

const MAY_BE_SWAPPED = ['ALL_SWAPPED', 'NOT_A_LATITUDE', 'OFF_THE_GRID'];

interface QuestionsProps extends ReadingProps {
  faults: Fault[];
  /** Absent for a workbook, whose columns cannot be mapped. */
  columns?: FileColumn[];
}

/** The choices that the faults ask for. Once made they stay, so that they can be changed. */
export function Questions({ faults, columns, reading, onChange }: QuestionsProps): ReactNode {
  const texts = useTexts();
  const asks = (wanted: string): boolean => faults.some(({ option }) => option === wanted);
  const [lat, lon] = ['lat', 'lon'].map((axis) => columns?.find(({ field }) => field === axis));
  const isOfDates = reading.dateOrder ?? (columns && asks('dateOrder'));
  const isOfPositions = reading.coordinates ?? asks('coordinates');
  const maySwap = lat && lon && faults.some(({ reason }) => MAY_BE_SWAPPED.includes(reason ?? ''));
  if (!isOfDates && !isOfPositions && !maySwap) return null;
  const unchosen = [undefined, texts.choose] as const;
  return (
    <Card title={texts.title}>
      {isOfDates && (
        <Select
          label={texts.dateOrder}
          options={[unchosen, ...entriesOf(texts.dateOrders)]}
          value={reading.dateOrder}
          onChange={(dateOrder) => onChange({ ...reading, dateOrder })}
        />
      )}
      {isOfPositions && (
        <Select
          label={texts.coordinates}
          options={[unchosen, ...entriesOf(texts.systems)]}
          value={reading.coordinates}
          onChange={(coordinates) => onChange({ ...reading, coordinates })}
        />
      )}
      {maySwap && (
        <div className="row">
          <Button
            icon={ArrowLeftRight}
            onClick={() => {
              const mapping = { ...reading.mapping, lat: lon.letter, lon: lat.letter };
              onChange({ ...reading, mapping });
            }}
          >
            {texts.swap}
          </Button>
        </div>
      )}
    </Card>
  );
}
