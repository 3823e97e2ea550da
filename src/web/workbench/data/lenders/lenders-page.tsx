import { BookUser } from 'lucide-react';
import type { ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded';
import { Page } from '../../../ui/page';
import { useRights } from '../../shell/service';
import { DEPOTS } from '../operations/depots';
import { LENDERS } from '../operations/lenders';
import { RUNS } from '../operations/runs';
import { VEHICLES } from '../operations/vehicles';
import { optionsAmong, useFilters } from '../rows/filters';
import { AddButton, RowList } from '../rows/row-list';
import { useSelection } from '../rows/selection';
import { allOf, useRows } from '../rows/source';
import { useWords } from '../words';
import { BulkBar } from './bulk-bar';
import { depotsServing, useSharedFields } from './fields';
import { useLenderKind } from './kind';
import { useLenderTexts } from './texts';

export function LendersPage(): ReactNode {
  const texts = useLenderTexts();
  const words = useWords();
  const { plans } = useRights();
  const selection = useSelection();
  const answer = allOf({
    lenders: useRows(LENDERS),
    depots: useRows(DEPOTS),
    vehicles: useRows(VEHICLES),
    runs: useRows(RUNS),
  });
  const { lenders = [], depots = [], vehicles = [], runs = [] } = answer.data ?? {};
  const limits = { depots, vehicles, runs };
  const fields = useSharedFields(limits);
  const kind = useLenderKind(lenders, limits, fields);
  const { shown, bar } = useFilters(
    lenders,
    ({ name, key, place }) => [name, key, place.name, place.municipality],
    [
      {
        name: 'priority',
        label: words.priority,
        all: texts.everyPriority,
        options: [
          { value: 'compulsory', label: words.compulsory },
          { value: 'optional', label: words.optional },
        ],
        passes: (lender, value) => lender.optional === (value === 'optional'),
      },
      {
        name: 'visibility',
        label: texts.visibility,
        all: texts.everyVisibility,
        options: [
          { value: 'public', label: texts.public },
          { value: 'private', label: texts.private },
        ],
        passes: (lender, value) => lender.public === (value === 'public'),
      },
      {
        name: 'municipality',
        label: words.municipality,
        all: words.everyMunicipality,
        options: optionsAmong(
          lenders.map(({ place }) => place.municipality),
          words,
        ),
        passes: ({ place }, value) => place.municipality === value,
      },
      {
        name: 'depot',
        label: words.depot,
        all: texts.everyDepot,
        options: depots.map(({ key, name }) => ({ value: key, label: name })),
        passes: (lender, value) => depotsServing(lender, limits).some(({ key }) => key === value),
      },
    ],
  );
  const empty = { icon: BookUser, title: texts.none, about: texts.noneAbout, isImportable: true };

  return (
    <Page
      title={texts.title}
      about={texts.about}
      width="full"
      actions={<AddButton kind={kind} look="primary" />}
    >
      {bar}
      <Loaded from={answer}>
        {() => (
          <>
            {plans && lenders.length > 0 && (
              <BulkBar
                lenders={lenders}
                shown={shown}
                kind={kind}
                fields={fields}
                selection={selection}
              />
            )}
            <RowList
              kind={kind}
              rows={lenders}
              shown={shown}
              empty={empty}
              selection={plans ? selection : undefined}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
