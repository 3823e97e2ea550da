import { useId, type ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Field } from '../../../ui/field';
import { textsIn } from '../../../ui/form-data';
import { useMembers } from '../../people/member';
import { useAddress } from '../../shell/address';
import { useService } from '../../shell/service';
import type { Cycle } from '../cycle';
import { FIRST_DATE, LAST_DATE } from '../dates';
import styles from '../publishing.module.css';
import { useCycleName } from './cycle-name';
import { spelledOut, useVocabulary, type Vocabulary } from './vocabulary';

const useTexts = translated({
  en: {
    type: 'What',
    action: 'Action',
    cycle: 'Cycle',
    who: 'Who',
    scenario: 'Scenario',
    key: 'Name or key',
    from: 'From',
    to: 'To',
    all: 'All',
    apply: 'Filter',
    clear: 'Clear',
  },
  nb: {
    type: 'Hva',
    action: 'Handling',
    cycle: 'Syklus',
    who: 'Hvem',
    scenario: 'Scenario',
    key: 'Navn eller kode',
    from: 'Fra',
    to: 'Til',
    all: 'Alle',
    apply: 'Filtrer',
    clear: 'Nullstill',
  },
});

const CHOICES = graphql(`
  query AuditFilterChoices($id: ID!) {
    service(id: $id) {
      auditActions {
        action
        entityType
      }
      scenarios(first: 1000) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

/** As an event's line begins. */
function actionName(
  { action, entityType }: { action: string; entityType: string },
  { deeds, verbs, nouns }: Vocabulary,
): string {
  const verb = action.endsWith('Create')
    ? 'ADDED'
    : action.endsWith('Delete')
      ? 'REMOVED'
      : 'CHANGED';
  const noun = nouns.get(entityType);
  return `${deeds.get(action) ?? (noun ? `${verbs.get(verb)} ${noun}` : spelledOut(action))} …`;
}

export function EventFilters({ cycles }: { cycles: Cycle[] }): ReactNode {
  const texts = useTexts();
  const vocabulary = useVocabulary();
  const cycleName = useCycleName();
  const { compare } = useFormats();
  const membersId = useId();
  const members = useMembers().data ?? [];
  const service = useData(CHOICES, { id: useService().id }).data?.service;
  const { choices, set: choose } = useAddress();
  // A field is made anew when the address changes under it, as it does on going back.
  const input = (name: 'who' | 'key' | 'from' | 'to', attributes = {}): ReactNode => (
    <Field label={texts[name]}>
      <input key={choices[name]} name={name} defaultValue={choices[name]} {...attributes} />
    </Field>
  );
  const select = (
    name: 'type' | 'action' | 'cycle' | 'scenario',
    options: string[][],
  ): ReactNode => (
    <Field label={texts[name]}>
      <select
        name={name}
        value={choices[name] ?? ''}
        onChange={({ target }) => target.form?.requestSubmit()}
      >
        <option value="">{texts.all}</option>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
  const actions = new Map(
    service?.auditActions.map((kind) => [kind.action, actionName(kind, vocabulary)]),
  );
  const date = { type: 'date', min: FIRST_DATE, max: LAST_DATE };
  const clear = (): void =>
    choose(Object.fromEntries(Object.keys(choices).map((name) => [name, ''])));
  return (
    <form
      role="search"
      className={styles.filters}
      onSubmit={(event) => {
        event.preventDefault();
        choose({ ...textsIn(event.currentTarget), after: undefined });
      }}
    >
      {select('type', [...vocabulary.types])}
      {select(
        'action',
        [...actions].sort(([, one], [, other]) => compare(one, other)),
      )}
      {select(
        'cycle',
        cycles.map((cycle) => [cycle.id, cycleName(cycle)]),
      )}
      {select('scenario', service?.scenarios.nodes.map(({ id, name }) => [id, name]) ?? [])}
      {input('who', { list: membersId })}
      {input('key')}
      {input('from', date)}
      {input('to', date)}
      <datalist id={membersId}>
        {members.map(({ id, account }) => (
          <option key={id} value={account.name} />
        ))}
      </datalist>
      <div className="row">
        <Button type="submit">{texts.apply}</Button>
        {Object.keys(choices).length > 0 && (
          <Button look="quiet" onClick={clear}>
            {texts.clear}
          </Button>
        )}
      </div>
    </form>
  );
}
