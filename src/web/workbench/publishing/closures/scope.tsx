import { useState, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { Choice, Field } from '../../../ui/field';
import { useRights } from '../../shell/service';
import type { PublishedNames } from '../published-names';
import styles from '../publishing.module.css';

const MAX_NAMES = 4;

const useTexts = translated({
  en: {
    for: 'For',
    service: 'The whole service',
    depots: 'One depot',
    vehicles: 'One vehicle',
    some: 'Some lenders…',
    lenders: 'Lenders',
    search: 'Find lenders',
    chosen: (count: number) => `${count} chosen`,
    more: (count: number) => counted(count, 'other', 'others'),
  },
  nb: {
    for: 'Gjelder',
    service: 'Hele tjenesten',
    depots: 'Én base',
    vehicles: 'Én buss',
    some: 'Noen lånere …',
    lenders: 'Lånere',
    search: 'Finn lånere',
    chosen: (count) => `${count} valgt`,
    more: (count) => `${count} til`,
  },
});

/** With none of these, the whole service. */
export interface Scope {
  depotKey?: string | null;
  vehicleKey?: string | null;
  lenderKeys?: string[] | null;
}

export function useScopeText(names: PublishedNames): (scope: Scope) => string {
  const [texts, formats] = [useTexts(), useFormats()];
  return ({ depotKey, vehicleKey, lenderKeys }) => {
    if (depotKey) return names.depot.get(depotKey) ?? depotKey;
    if (vehicleKey) return names.vehicle.get(vehicleKey) ?? vehicleKey;
    if (!lenderKeys) return texts.service;
    const more = lenderKeys.length > MAX_NAMES ? [texts.more(lenderKeys.length - MAX_NAMES)] : [];
    return formats.list([
      ...lenderKeys.slice(0, MAX_NAMES).map((key) => names.lender.get(key) ?? key),
      ...more,
    ]);
  };
}

interface Props<Value> {
  names: PublishedNames;
  value: Value;
  onChange: (value: Value) => void;
}

export function ScopeField({ names, value, onChange }: Props<Scope>): ReactNode {
  const texts = useTexts();
  const { plansFor } = useRights();
  const option = (scope: Scope, label: string): ReactNode => (
    <option key={JSON.stringify(scope)} value={JSON.stringify(scope)}>
      {label}
    </option>
  );
  return (
    <>
      <Field label={texts.for}>
        <select
          value={JSON.stringify(value.lenderKeys ? { lenderKeys: [] } : value)}
          onChange={({ target }) => onChange(JSON.parse(target.value) as Scope)}
        >
          {option({}, texts.service)}
          <optgroup label={texts.depots}>
            {[...names.depot].map(
              ([depotKey, name]) => plansFor(depotKey) && option({ depotKey }, name),
            )}
          </optgroup>
          <optgroup label={texts.vehicles}>
            {[...names.vehicle].map(
              ([vehicleKey, name]) =>
                plansFor(names.depotOfVehicle.get(vehicleKey) ?? '') &&
                option({ vehicleKey }, name),
            )}
          </optgroup>
          {option({ lenderKeys: [] }, texts.some)}
        </select>
      </Field>
      {value.lenderKeys && (
        <LenderChoices
          names={names}
          value={value.lenderKeys}
          onChange={(lenderKeys) => onChange({ lenderKeys })}
        />
      )}
    </>
  );
}

export function LenderChoices({ names, value, onChange }: Props<string[]>): ReactNode {
  const [texts, formats] = [useTexts(), useFormats()];
  const [search, setSearch] = useState('');
  const found = [...new Map([...value.map((key) => [key, key] as const), ...names.lender])]
    .filter(([, name]) => name.toLowerCase().includes(search.trim().toLowerCase()))
    .sort(([, one], [, other]) => formats.compare(one, other));
  return (
    <fieldset className="stack tight">
      <legend>
        {texts.lenders}: {texts.chosen(value.length)}
      </legend>
      <input
        type="search"
        aria-label={texts.search}
        placeholder={texts.search}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div className={styles.choices}>
        {found.map(([key, name]) => (
          <Choice
            key={key}
            checked={value.includes(key)}
            onChange={({ target }) =>
              onChange(target.checked ? [...value, key] : value.filter((one) => one !== key))
            }
          >
            {name}
          </Choice>
        ))}
      </div>
    </fieldset>
  );
}
