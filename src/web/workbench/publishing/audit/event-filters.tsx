import { useId, type ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Field } from '../../../ui/field';
import { textsIn } from '../../../ui/form-data';
import { useAddress } from '../../address';
import { useMembers } from '../../people/member';
import { useService } from '../../shell/service';
import { FIRST_DATE, LAST_DATE } from '../dates';
import styles from '../publishing.module.css';
import { useVocabulary } from './vocabulary';

const useTexts = translated({
  en: {
    type: 'What',
    who: 'Who',
    scenario: 'Scenario',
    key: 'Key',
    from: 'From',
    to: 'To',
    all: 'All',
    apply: 'Filter',
    clear: 'Clear',
  },
  nb: {
    type: 'Hva',
    who: 'Hvem',
    scenario: 'Scenario',
    key: 'Kode',
    from: 'Fra',
    to: 'Til',
    all: 'Alle',
    apply: 'Filtrer',
    clear: 'Nullstill',
  },
});

const SCENARIOS = graphql(`
  query ScenariosToFilterBy($id: ID!) {
    service(id: $id) {
      scenarios(first: 1000) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

export function EventFilters(): ReactNode {
  const texts = useTexts();
  const { types } = useVocabulary();
  const membersId = useId();
  const members = useMembers().data ?? [];
  const scenarios = useData(SCENARIOS, { id: useService().id });
  const { choices, set: choose } = useAddress();
  // A field is made anew when the address changes under it, as it does on going back.
  const input = (name: 'who' | 'key' | 'from' | 'to', attributes = {}): ReactNode => (
    <Field label={texts[name]}>
      <input key={choices[name]} name={name} defaultValue={choices[name]} {...attributes} />
    </Field>
  );
  const select = (name: 'type' | 'scenario', options: string[][]): ReactNode => (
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
      {select('type', [...types])}
      {select(
        'scenario',
        scenarios.data?.service?.scenarios.nodes.map(({ id, name }) => [id, name]) ?? [],
      )}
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
