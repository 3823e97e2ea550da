import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { failureText } from '../../../api/failure';
import { useAction } from '../../../api/use-action';
import { useLoad, type Loadable } from '../../../api/use-data';
import { translated, useLanguage } from '../../../language/language';
import type { Cause } from '../../../reasons/compose';
import { word } from '../../../reasons/wording';
import { Field } from '../../../ui/field';
import { Loaded } from '../../../ui/loaded';
import { toast } from '../../../ui/toast';
import { useWords } from '../../data/words';
import { Assumptions } from '../assumptions';
import { Changes } from '../changes';
import { Faults } from '../file/faults';
import { HowItIsRead } from '../file/how-it-is-read';
import { useSheets, type Reading } from '../file/reading';
import { entriesOf, Select } from '../file/select';
import type { Upload } from '../file/upload';
import { FOR_A_TIMETABLE, FOR_STOPS, useGivenOptions, type Given } from '../given';
import { LastStep } from '../last-step';
import { useOptions } from '../options';
import { tableIn } from '../sheet-preview';
import { importCandidate, previewCandidate, type Candidate, type Kind } from './candidate';
import { Outcome } from './outcome';
import { ownerInput, settleService, type Owner } from './owner';
import { useTimetableFields } from './timetable-texts';

const useTexts = translated({
  en: {
    kind: 'The file is',
    kinds: {
      TIMETABLE: 'A timetable, with days and times',
      LENDERS: 'A list of stops',
      WORKBOOK: 'A scenario workbook',
      PROBLEM: 'A problem file (JSON)',
    },
    name: 'Name of the scenario',
    asFile: 'As in the file',
    lenders: 'Lenders',
    create: 'Create the scenario',
    about: 'Nothing is stored until you create it.',
    created: 'The scenario is created.',
    unsettled: 'The service did not get its name and settings:',
  },
  nb: {
    kind: 'Filen er',
    kinds: {
      TIMETABLE: 'En ruteplan, med dager og tider',
      LENDERS: 'En liste over stoppesteder',
      WORKBOOK: 'En arbeidsbok med et scenario',
      PROBLEM: 'En problemfil (JSON)',
    },
    name: 'Navn på scenarioet',
    asFile: 'Som i filen',
    lenders: 'Lånere',
    create: 'Opprett scenarioet',
    about: 'Ingenting lagres før du oppretter det.',
    created: 'Scenarioet er opprettet.',
    unsettled: 'Tjenesten fikk ikke navnet og innstillingene sine:',
  },
});

function notesOf(candidate: Candidate): Cause[] {
  if (candidate.kind === 'TIMETABLE') return candidate.assumptions;
  return candidate.kind === 'PROBLEM' ? [] : candidate.notes;
}

export function FromFile({ upload, owner }: { upload: Upload; owner: Owner }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const language = useLanguage();
  const timetableFields = entriesOf(useTimetableFields());
  const [, navigate] = useLocation();
  const action = useAction();
  const options = useOptions<Given>(useGivenOptions());
  const [chosen, setChosen] = useState<Kind>();
  const [reading, setReading] = useState<Reading>({});
  const [name, setName] = useState('');
  const request = { upload, owner, reading, given: options.given, depotName: words.depot };
  const preview: Loadable<Candidate> = useLoad(
    JSON.stringify([chosen, ownerInput(owner), reading, options.given]),
    () => previewCandidate(request, chosen ?? preview.data?.kind),
    { changesWith: [], keepsLast: true },
  );
  const sheets = useSheets(preview.data?.kind === 'TIMETABLE' ? upload : undefined);

  const choose = (kind: Kind): void => {
    setChosen(kind);
    setReading({});
    options.clear();
    action.clear();
  };
  const create = (kind: Kind): Promise<boolean> =>
    action.run(async () => {
      const payload = await importCandidate({ ...request, name: name.trim() || undefined }, kind);
      if (!payload.scenario) return payload;
      const { id, service } = payload.scenario;
      // The scenario is there whatever comes of this, so the planner must not be sent back.
      const refusal =
        'serviceId' in owner
          ? undefined
          : await settleService(owner, service).then(
              ({ userErrors }) => userErrors.map((error) => word(error)).at(0),
              failureText,
            );
      toast(refusal ? `${texts.created} ${texts.unsettled} ${refusal}` : texts.created);
      navigate(`~/scenarios/${id}`);
    });

  const show = (candidate: Candidate): ReactNode => {
    const { kind, userErrors } = candidate;
    const sheet =
      candidate.kind === 'LENDERS' || candidate.kind === 'WORKBOOK' ? candidate : undefined;
    const timetable = candidate.kind === 'TIMETABLE' ? candidate : undefined;
    const notes = notesOf(candidate);
    // A workbook leaves the fleet open only if it is a template with nothing but lenders.
    const isOpen = kind !== 'WORKBOOK' || [...notes, ...Object.keys(options.given)].length > 0;
    const lacksColumn = userErrors.some(({ option }) => option === 'mapping');
    const isSound = userErrors.length === 0;
    return (
      <>
        <Select
          label={texts.kind}
          options={entriesOf(texts.kinds)}
          value={chosen ?? kind}
          onChange={choose}
        />
        <HowItIsRead
          serviceId={'serviceId' in owner ? owner.serviceId : undefined}
          faults={options.others(userErrors)}
          table={
            sheet
              ? tableIn(sheet, language)
              : timetable && { columns: timetable.columns, fields: timetableFields }
          }
          sheets={sheet?.sheets ?? sheets}
          reading={reading}
          onChange={setReading}
        />
        {isSound && (
          <Outcome candidate={candidate}>
            {candidate.kind === 'PROBLEM' ? (
              <h3>{candidate.name}</h3>
            ) : (
              <Field label={texts.name}>
                <input
                  placeholder={timetable?.summary?.name ?? texts.asFile}
                  value={name}
                  onChange={({ target }) => setName(target.value)}
                />
              </Field>
            )}
          </Outcome>
        )}
        <Assumptions notes={notes}>
          {kind !== 'PROBLEM' &&
            isOpen &&
            !lacksColumn &&
            options.render(timetable ? FOR_A_TIMETABLE : FOR_STOPS, userErrors)}
        </Assumptions>
        {sheet && <Changes title={texts.lenders} list={sheet.lenders} preview={sheet} />}
        <LastStep
          label={texts.create}
          about={texts.about}
          isStale={preview.isLoading || !options.isSettled}
          hasErrors={!isSound || options.hasMistakes || preview.failure !== undefined}
          isBusy={action.isBusy}
          onPress={() => void create(kind)}
        >
          <Faults faults={action.problems} />
        </LastStep>
      </>
    );
  };
  return <Loaded from={preview}>{show}</Loaded>;
}
