import type { ChangeEvent, ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { translated } from '../../../language/language';
import { Field } from '../../../ui/field';
import { addDays } from '../dates';
import type { Draft } from './amend';
import type { Dated } from './dated';

const MAX_MOVE_DAYS = 28;

const useTexts = translated({
  en: {
    date: 'New date',
    setsOut: 'Sets out',
    starts: 'Starts',
    vehicle: 'Vehicle',
    choose: 'Choose…',
    spare: 'A spare vehicle is listed here once it is added to the scenario, under Fleet.',
    from: 'First visit that is cancelled',
  },
  nb: {
    date: 'Ny dato',
    setsOut: 'Avgang',
    starts: 'Starter',
    vehicle: 'Buss',
    choose: 'Velg …',
    spare: 'En reservebuss vises her når den er lagt til i scenarioet, under Busser og baser.',
    from: 'Første besøk som innstilles',
  },
});

const VEHICLES = graphql(`
  query VehiclesOfCycle($id: ID!) {
    cycle(id: $id) {
      vehicles {
        key
        name
      }
    }
  }
`);

interface Props {
  dated: Dated;
  draft: Draft;
  onChange: (changes: Partial<Draft>) => void;
}

/** What the chosen kind of amendment needs to know. */
export function AmendFields({ dated, draft, onChange }: Props): ReactNode {
  const texts = useTexts();
  const { cycleId: id, plannedDate, lender, visits = [] } = dated;
  const vehicles = useData(VEHICLES, draft.kind === 'HAND_OVER' ? { id } : null).data?.cycle
    ?.vehicles;
  const bound = (name: keyof Draft): object => ({
    value: draft[name],
    required: true,
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => onChange({ [name]: target.value }),
  });

  if (draft.kind === 'HAND_OVER') {
    return (
      <Field label={texts.vehicle} hint={texts.spare}>
        <select {...bound('vehicleKey')}>
          <option value="">{texts.choose}</option>
          {vehicles?.map(
            ({ key, name }) =>
              key !== dated.vehicle.key && (
                <option key={key} value={key}>
                  {name}
                </option>
              ),
          )}
        </select>
      </Field>
    );
  }
  if (draft.kind === 'CANCEL_REST') {
    const left = visits.filter(({ date, status }) => date === dated.date && status !== 'CANCELLED');
    return (
      <Field label={texts.from}>
        <select {...bound('from')}>
          <option value="">{texts.choose}</option>
          {left
            .toSorted((one, other) => one.start.localeCompare(other.start))
            .map((visit) => (
              <option key={visit.lender.key} value={visit.start}>
                {visit.start} {visit.lender.name}
              </option>
            ))}
        </select>
      </Field>
    );
  }
  return (
    draft.kind === 'MOVE' && (
      <div className="columns">
        <Field label={texts.date}>
          <input
            type="date"
            min={addDays(plannedDate, -MAX_MOVE_DAYS)}
            max={addDays(plannedDate, MAX_MOVE_DAYS)}
            {...bound('toDate')}
          />
        </Field>
        <Field label={lender ? texts.starts : texts.setsOut}>
          <input type="time" {...bound('toStart')} />
        </Field>
      </div>
    )
  );
}
