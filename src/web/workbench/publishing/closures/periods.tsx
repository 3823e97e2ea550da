import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { ask } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { translated } from '../../../language/language';
import { Button, IconButton } from '../../../ui/button';
import { Field } from '../../../ui/field';
import { readUpload } from '../../importing/file/upload';
import { useService } from '../../shell/service';
import { DateInput } from '../date-input';
import { todayIn } from '../dates';
import styles from '../publishing.module.css';
import type { SchoolTerms } from './operations';

const useTexts = translated({
  en: {
    dates: 'Dates',
    name: (row: number) => `Name of period ${row}`,
    from: (row: number) => `First date of period ${row}`,
    to: (row: number) => `Last date of period ${row}`,
    remove: (row: number) => `Remove period ${row}`,
    add: 'Add a period',
    file: 'Or read them from a calendar file (.ics)',
    fileHint: 'Each event becomes a period. Remove those that are not wanted.',
  },
  nb: {
    dates: 'Datoer',
    name: (row) => `Navn på periode ${row}`,
    from: (row) => `Første dato i periode ${row}`,
    to: (row) => `Siste dato i periode ${row}`,
    remove: (row) => `Fjern periode ${row}`,
    add: 'Legg til en periode',
    file: 'Eller les dem fra en kalenderfil (.ics)',
    fileHint: 'Hver hendelse blir en periode. Fjern dem du ikke vil ha med.',
  },
});

const READ = graphql(
  `
    query SchoolPeriodsInFile($serviceId: ID!, $file: FileInput!) {
      schoolPeriodsInFile(serviceId: $serviceId, file: $file) {
        periods {
          name
          from
          to
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

type Period = SchoolTerms['periods'][number];

export function Periods(props: {
  value: Period[];
  onChange: (periods: Period[]) => void;
}): ReactNode {
  const { value: periods, onChange } = props;
  const texts = useTexts();
  const { id: serviceId, timeZone } = useService();
  const reading = useAction();
  const next = periods.at(-1)?.to ?? todayIn(timeZone);
  const change = (row: number, changes: Partial<Period>): void =>
    onChange(periods.with(row, { ...periods[row], ...changes }));
  const read = (chosen: File): Promise<boolean> =>
    reading.run(async () => {
      const { file } = await readUpload(chosen);
      const found = (await ask(READ, { serviceId, file })).schoolPeriodsInFile;
      const isNew = (one: Period): boolean =>
        !periods.some(({ from, to }) => from === one.from && to === one.to);
      onChange([...periods, ...found.periods.filter(isNew)]);
      return found;
    });
  return (
    <fieldset className="stack tight">
      <legend>{texts.dates}</legend>
      {periods.map(({ name, from, to }, row) => (
        <div key={row} className={styles.period}>
          <input
            aria-label={texts.name(row + 1)}
            value={name ?? ''}
            onChange={({ target }) => change(row, { name: target.value })}
          />
          <DateInput
            aria-label={texts.from(row + 1)}
            value={from}
            onChange={(date = from) => change(row, { from: date, to: date > to ? date : to })}
            required
          />
          <DateInput
            aria-label={texts.to(row + 1)}
            value={to}
            min={from}
            onChange={(date = to) => change(row, { to: date })}
            required
          />
          <IconButton
            icon={X}
            label={texts.remove(row + 1)}
            onClick={() => onChange(periods.toSpliced(row, 1))}
          />
        </div>
      ))}
      <div className="row">
        <Button
          icon={Plus}
          onClick={() => onChange([...periods, { name: null, from: next, to: next }])}
        >
          {texts.add}
        </Button>
      </div>
      <Field label={texts.file} hint={texts.fileHint} error={reading.problems.at(0)?.message}>
        <input
          type="file"
          accept=".ics,text/calendar"
          onChange={({ target }) => {
            const chosen = target.files?.[0];
            if (chosen) void read(chosen).then(() => (target.value = ''));
          }}
        />
      </Field>
    </fieldset>
  );
}
