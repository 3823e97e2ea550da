import { useState, type ReactNode } from 'react';
import { useAction } from '../../../api/use-action';
import { useLoad, type Loadable } from '../../../api/use-data';
import { counted, translated, useLanguage } from '../../../language/language';
import { Choice } from '../../../ui/field';
import { Loaded } from '../../../ui/loaded';
import { Notice } from '../../../ui/notice';
import { Card, Figures } from '../../../ui/page';
import { isConflict } from '../../data/rows/problems';
import { useWords } from '../../data/words';
import { useScenario } from '../../shell/scenario';
import { useService } from '../../shell/service';
import { Assumptions } from '../assumptions';
import { Changes, Names } from '../changes';
import { Faults } from '../file/faults';
import { HowItIsRead } from '../file/how-it-is-read';
import type { Reading, SheetInput } from '../file/reading';
import { entriesOf, Select } from '../file/select';
import type { Upload } from '../file/upload';
import { useGivenOptions, type Given } from '../given';
import { LastStep } from '../last-step';
import { useOptions } from '../options';
import {
  importSheet,
  previewSheet,
  sheetInput,
  tableIn,
  type SheetKind,
  type SheetPreview,
} from '../sheet-preview';
import { likeliestKind } from './kind';

const useTexts = translated({
  en: {
    kind: 'The file holds',
    kinds: { LENDERS: 'Lenders', HOTELS: 'Hotels', PLACES: 'Places', WORKBOOK: 'A whole scenario' },
    title: 'What would change',
    added: 'Added',
    changed: 'Changed',
    removed: 'Removed',
    missing: 'Not in the file, and kept',
    removeMissing: (count: number) =>
      `Remove the ${counted(count, 'row', 'rows')} that the file does not have`,
    apply: 'Import',
    applyAndRemove: (count: number) => `Import, and remove ${count}`,
    about: 'Nothing is stored until you import.',
    forGood: 'What is removed cannot be brought back.',
    same: 'The scenario already has all that is in the file.',
    conflict:
      'Someone changed the scenario meanwhile, so nothing was imported. This is a new preview: check it, and import again.',
  },
  nb: {
    kind: 'Filen inneholder',
    kinds: {
      LENDERS: 'Lånere',
      HOTELS: 'Hoteller',
      PLACES: 'Steder',
      WORKBOOK: 'Et helt scenario',
    },
    title: 'Dette blir endret',
    added: 'Legges til',
    changed: 'Endres',
    removed: 'Fjernes',
    missing: 'Ikke i filen, og beholdes',
    removeMissing: (count) => `Fjern ${counted(count, 'rad', 'rader')} som filen ikke har`,
    apply: 'Importer',
    applyAndRemove: (count) => `Importer, og fjern ${count}`,
    about: 'Ingenting lagres før du importerer.',
    forGood: 'Det som fjernes, kan ikke hentes tilbake.',
    same: 'Scenarioet har allerede alt som står i filen.',
    conflict:
      'Noen endret scenarioet i mellomtiden, så ingenting ble importert. Dette er en ny forhåndsvisning: se over den, og importer igjen.',
  },
});

/** Lenders come first, since their new places would otherwise fill the list. */
function addedIn({ added, lenders }: SheetPreview): SheetPreview['added'] {
  const others = added.nodes.filter(({ of }) => of !== 'lenders');
  return { totalCount: added.totalCount, nodes: [...lenders.nodes, ...others] };
}

export function OntoScenario({
  upload,
  onDone,
}: {
  upload: Upload;
  onDone: () => void;
}): ReactNode {
  const texts = useTexts();
  const { formats } = useWords();
  const language = useLanguage();
  const scenarioId = useScenario().id;
  const serviceId = useService().id;
  const action = useAction();
  const options = useOptions<Given>(useGivenOptions());
  const [chosen, setChosen] = useState<SheetKind>();
  const [reading, setReading] = useState<Reading>({});
  const [removeMissing, setRemoveMissing] = useState(false);
  const [conflicts, setConflicts] = useState(0);
  const { durationMinutes } = options.given;
  const inputAs = (kind?: SheetKind | null): SheetInput => ({
    ...sheetInput(upload, reading, kind ?? undefined),
    ...{ scenarioId, removeMissing, durationMinutes },
  });
  const read = async (): Promise<SheetPreview> => {
    const known = chosen ?? loaded.data?.kind;
    const first = await previewSheet(inputAs(known));
    const kind = known ?? likeliestKind(first, upload.file.name);
    return (first.kind ?? kind) === kind ? first : previewSheet(inputAs(kind));
  };
  // It does not follow others' changes, so that what is stored is what the planner has read.
  const loaded: Loadable<SheetPreview> = useLoad(
    JSON.stringify([chosen, reading, removeMissing, durationMinutes, conflicts]),
    read,
    { changesWith: [], keepsLast: true },
  );

  const choose = (kind: SheetKind): void => {
    setChosen(kind);
    setReading({});
    setRemoveMissing(false);
    options.clear();
    action.clear();
  };
  const apply = (preview: SheetPreview): Promise<boolean> =>
    action.run(async () => {
      const input = { ...inputAs(preview.kind), expectedCursor: preview.changeCursor };
      const payload = await importSheet(input);
      if (payload.userErrors.some(isConflict)) setConflicts(conflicts + 1);
      if (payload.userErrors.length === 0) onDone();
      return payload;
    });

  const show = (preview: SheetPreview): ReactNode => {
    const { kind, userErrors, missing, removed } = preview;
    const counts = (['added', 'changed', 'removed'] as const).map(
      (list) => [texts[list], preview[list].totalCount] as const,
    );
    const isSame = counts.every(([, count]) => count === 0);
    const removes = removed.totalCount > 0;
    const needsDuration =
      durationMinutes !== undefined ||
      !options.isSettled ||
      options.hasMistakes ||
      [...preview.notes, ...userErrors].some(({ reason }) =>
        ['ASSUMED_DURATION', 'NO_DURATION'].includes(reason ?? ''),
      );
    const removal = (removeMissing || missing.totalCount > 0) && (
      <Choice checked={removeMissing} onChange={() => setRemoveMissing(!removeMissing)}>
        {texts.removeMissing(missing.totalCount)}
      </Choice>
    );
    return (
      <>
        <Select
          label={texts.kind}
          options={entriesOf(texts.kinds)}
          value={chosen ?? kind ?? 'LENDERS'}
          onChange={choose}
        />
        <HowItIsRead
          serviceId={serviceId}
          faults={userErrors}
          table={tableIn(preview, language)}
          sheets={preview.sheets}
          reading={reading}
          onChange={setReading}
        />
        {(userErrors.length === 0 || removeMissing) && (
          <Card title={texts.title}>
            {userErrors.length === 0 && (
              <Figures figures={counts.map(([name, count]) => [name, formats.number(count)])} />
            )}
            {removal}
          </Card>
        )}
        <Assumptions notes={preview.notes}>
          {needsDuration && options.render(['durationMinutes'], [])}
        </Assumptions>
        <Names title={texts.removed} list={removed} />
        <Changes title={texts.changed} list={preview.changed} preview={preview} showsBefore />
        <Changes title={texts.added} list={addedIn(preview)} preview={preview} />
        {!removeMissing && <Names title={texts.missing} list={missing} />}
        <LastStep
          label={removes ? texts.applyAndRemove(removed.totalCount) : texts.apply}
          about={isSame ? texts.same : removes ? texts.forGood : texts.about}
          isStale={loaded.isLoading || !options.isSettled}
          hasErrors={userErrors.length > 0 || options.hasMistakes || loaded.failure !== undefined}
          isNeedless={isSame}
          isBusy={action.isBusy}
          onPress={() => void apply(preview)}
        >
          {action.problems.some(isConflict) ? (
            <Notice tone="danger">{texts.conflict}</Notice>
          ) : (
            <Faults faults={action.problems} />
          )}
        </LastStep>
      </>
    );
  };
  return <Loaded from={loaded}>{show}</Loaded>;
}
