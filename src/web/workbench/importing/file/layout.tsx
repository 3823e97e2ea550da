import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { upTo } from '../../data/controls/choices';
import type { ReadingProps } from './reading';
import { Select } from './select';

const HEADER_ROWS_OFFERED = 50;

const useTexts = translated({
  en: {
    sheet: 'Sheet',
    bestSheet: 'The one that fits best',
    header: 'Headers',
    findHeader: 'Find them',
    noHeader: 'The file has none',
    inRow: (row: number) => `In row ${row}`,
  },
  nb: {
    sheet: 'Ark',
    bestSheet: 'Det som passer best',
    header: 'Overskrifter',
    findHeader: 'Finn dem',
    noHeader: 'Filen har ingen',
    inRow: (row) => `I rad ${row}`,
  },
});

/** Where in the file its table is. */
export function Layout(props: ReadingProps & { sheets: string[] }): ReactNode {
  const { sheets, reading, onChange } = props;
  const texts = useTexts();
  return (
    <div className="columns">
      {sheets.length > 1 && (
        <Select<string | undefined>
          label={texts.sheet}
          options={[[undefined, texts.bestSheet], ...sheets.map((name) => [name, name] as const)]}
          value={reading.sheet ?? undefined}
          onChange={(sheet) => onChange({ sheet })}
        />
      )}
      <Select<number | undefined>
        label={texts.header}
        options={[
          [undefined, texts.findHeader],
          [0, texts.noHeader],
          ...upTo(HEADER_ROWS_OFFERED).map((row) => [row, texts.inRow(row)] as const),
        ]}
        value={reading.headerRow ?? undefined}
        onChange={(headerRow) => onChange({ ...reading, headerRow })}
      />
    </div>
  );
}
