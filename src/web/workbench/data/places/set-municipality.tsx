import { useId, useState, type ReactNode } from 'react';
import { useAction } from '../../../api/use-action';
import { counted, translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { FormDialog } from '../../../ui/dialog';
import { Field } from '../../../ui/field';
import { toast } from '../../../ui/toast';
import { useScenario } from '../../shell/scenario';
import { updatePlaces, type Place } from '../operations/places';
import type { Selection } from '../rows/selection';
import { useWords } from '../words';

const useTexts = translated({
  en: {
    set: (count: number) => `Set the municipality of ${counted(count, 'place', 'places')}`,
    hint: 'Empty takes it away. Statements follow from the next cycle that is published.',
    save: 'Save',
    done: (count: number) => `${counted(count, 'place is', 'places are')} changed.`,
  },
  nb: {
    set: (count) => `Sett kommune for ${counted(count, 'sted', 'steder')}`,
    hint: 'Tomt felt fjerner den. Leveranserapporter følger med fra neste syklus som publiseres.',
    save: 'Lagre',
    done: (count) => `${counted(count, 'sted', 'steder')} er endret.`,
  },
});

export function SetMunicipality({
  places,
  selection,
}: {
  places: Place[];
  selection: Selection;
}): ReactNode {
  const [texts, words, action, listId] = [useTexts(), useWords(), useAction(), useId()];
  const scenarioId = useScenario().id;
  const [typed, setTyped] = useState<string>();
  const chosen = places.filter(({ id }) => selection.ids.has(id));
  if (chosen.length === 0) return null;
  const save = async (): Promise<void> => {
    const municipality = typed?.trim() || null;
    const updates = chosen.map(({ id, version }) => ({
      placeId: id,
      expectedVersion: version,
      municipality,
    }));
    if (!(await action.run(() => updatePlaces(scenarioId, updates)))) return;
    toast(texts.done(chosen.length));
    setTyped(undefined);
    selection.set(chosen, false);
  };
  return (
    <>
      <Button onClick={() => setTyped('')}>{texts.set(chosen.length)}</Button>
      {typed !== undefined && (
        <FormDialog
          title={texts.set(chosen.length)}
          action={action}
          submitLabel={texts.save}
          onSubmit={save}
          onClose={() => setTyped(undefined)}
        >
          <Field label={words.municipality} hint={texts.hint}>
            <input list={listId} value={typed} onChange={({ target }) => setTyped(target.value)} />
          </Field>
          <datalist id={listId}>
            {[...new Set(places.flatMap(({ municipality }) => municipality ?? []))].map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </FormDialog>
      )}
    </>
  );
}
