import { useState, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Choice, Field } from '../../../ui/field';
import { useService } from '../../shell/service';
import { NoticeField } from '../amendment';
import type { PublishedNames } from '../published-names';
import type { ListProps } from './closures';
import { EntryDialog, EntryList } from './entry';
import { endSchoolTerms, setSchoolTerms, useSchoolTerms, type SchoolTerms } from './operations';
import { Periods } from './periods';
import { LenderChoices, useScopeText } from './scope';

const useTexts = translated({
  en: {
    title: 'School terms',
    none: 'No lender is visited only in term.',
    add: 'Add school terms',
    change: 'Change',
    changeTitle: 'Change school terms',
    save: 'Save the terms',
    saved: 'The terms are saved.',
    end: 'End',
    endQuestion: 'Visit these lenders all year again?',
    ended: 'The terms no longer hold.',
    name: 'Name',
    nameHint: 'Such as “Schools in Gol”. The terms hold from today, under any cycle.',
    are: 'The dates are',
    kinds: { TERMS: 'Terms: visits go ahead only then', HOLIDAYS: 'Holidays: no visits then' },
    TERMS: (count: number, date: string) => `${counted(count, 'term', 'terms')}, until ${date}`,
    HOLIDAYS: (count: number, date: string) =>
      `${counted(count, 'holiday', 'holidays')}, until ${date}`,
  },
  nb: {
    title: 'Skoleruter',
    none: 'Ingen lånere besøkes bare i skoletiden.',
    add: 'Legg til en skolerute',
    change: 'Endre',
    changeTitle: 'Endre en skolerute',
    save: 'Lagre skoleruta',
    saved: 'Skoleruta er lagret.',
    end: 'Avslutt',
    endQuestion: 'Skal disse lånerne besøkes hele året igjen?',
    ended: 'Skoleruta gjelder ikke lenger.',
    name: 'Navn',
    nameHint: 'For eksempel «Skolene i Gol». Skoleruta gjelder fra i dag, uansett syklus.',
    are: 'Datoene er',
    kinds: { TERMS: 'Terminer: besøk bare da', HOLIDAYS: 'Ferier: ingen besøk da' },
    TERMS: (count, date) => `${counted(count, 'termin', 'terminer')}, til ${date}`,
    HOLIDAYS: (count, date) => `${counted(count, 'ferie', 'ferier')}, til ${date}`,
  },
});

type Draft = Pick<SchoolTerms, 'name' | 'lenderKeys' | 'periods' | 'periodsAre' | 'notice'>;

const EMPTY: Draft = { name: '', lenderKeys: [], periods: [], periodsAre: 'TERMS', notice: null };

export function SchoolTermsList({ names, all }: ListProps): ReactNode {
  const [texts, formats, scopeText] = [useTexts(), useFormats(), useScopeText(names)];
  const [edited, setEdited] = useState<Draft>();
  const lastDateOf = ({ periods }: Draft): string =>
    formats.date(
      periods
        .map(({ to }) => to)
        .sort()
        .at(-1) as string,
    );
  return (
    <>
      <EntryList
        words={texts}
        entries={useSchoolTerms(all)}
        subjectOf={({ name }) => name}
        detailsOf={(terms) => (
          <>
            <p>{scopeText(terms)}</p>
            <p className="small">
              {texts[terms.periodsAre](terms.periods.length, lastDateOf(terms))}
            </p>
          </>
        )}
        actionsOf={(terms) => (
          <Button
            look="quiet"
            aria-label={`${texts.change}: ${terms.name}`}
            onClick={() => setEdited(terms)}
          >
            {texts.change}
          </Button>
        )}
        onAdd={() => setEdited(EMPTY)}
        end={endSchoolTerms}
      />
      {edited && <TermsDialog terms={edited} names={names} onClose={() => setEdited(undefined)} />}
    </>
  );
}

function TermsDialog(props: {
  terms: Draft;
  names: PublishedNames;
  onClose: () => void;
}): ReactNode {
  const texts = useTexts();
  const serviceId = useService().id;
  const isNew = props.terms === EMPTY;
  const [draft, setDraft] = useState(props.terms);
  const change = (changes: Partial<Draft>): void => setDraft((last) => ({ ...last, ...changes }));
  const { name, lenderKeys, periodsAre, notice } = draft;
  const periods = draft.periods.map((one) => ({
    name: one.name?.trim() || null,
    from: one.from,
    to: one.to,
  }));
  return (
    <EntryDialog
      words={{ ...texts, add: isNew ? texts.add : texts.changeTitle }}
      save={() =>
        setSchoolTerms({
          serviceId,
          name,
          lenderKeys,
          periods,
          periodsAre,
          notice: notice?.trim() || null,
        })
      }
      onClose={props.onClose}
    >
      <Field label={texts.name} hint={texts.nameHint}>
        <input
          value={name}
          readOnly={!isNew}
          onChange={({ target }) => change({ name: target.value })}
          required
        />
      </Field>
      <LenderChoices
        names={props.names}
        value={lenderKeys}
        onChange={(keys) => change({ lenderKeys: keys })}
      />
      <fieldset>
        <legend>{texts.are}</legend>
        {(['TERMS', 'HOLIDAYS'] as const).map((kind) => (
          <Choice
            key={kind}
            type="radio"
            name="periodsAre"
            checked={kind === periodsAre}
            onChange={() => change({ periodsAre: kind })}
          >
            {texts.kinds[kind]}
          </Choice>
        ))}
      </fieldset>
      <Periods value={draft.periods} onChange={(given) => change({ periods: given })} />
      <NoticeField value={notice ?? ''} onChange={(text) => change({ notice: text })} />
    </EntryDialog>
  );
}
