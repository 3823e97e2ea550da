import { CalendarPlus, CalendarRange } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Page } from '../../../ui/page';
import { useAddress } from '../../shell/address';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import { upTo } from '../controls/choices';
import { HOTELS } from '../operations/hotels';
import { RUNS } from '../operations/runs';
import { VEHICLES } from '../operations/vehicles';
import { useFilters } from '../rows/filters';
import { AddButton, RowList } from '../rows/row-list';
import { allOf, useRows } from '../rows/source';
import { useWords } from '../words';
import { CalendarDialog } from './calendar-dialog';
import { useRunKind } from './kind';
import { useRunTexts } from './texts';

export function RunsPage(): ReactNode {
  const texts = useRunTexts();
  const words = useWords();
  const rights = useRights();
  const address = useAddress();
  const { weeks } = useScenario();
  const answer = allOf({
    runs: useRows(RUNS),
    vehicles: useRows(VEHICLES),
    hotels: useRows(HOTELS),
  });
  const { runs = [], vehicles = [], hotels = [] } = answer.data ?? {};
  const kind = useRunKind(runs, vehicles, hotels);
  const { shown, bar } = useFilters(runs, ({ name, key }) => [name, key], [
    {
      name: 'vehicle',
      label: words.vehicle,
      all: texts.everyVehicle,
      options: vehicles.map(({ id, name }) => ({ value: id, label: name })),
      passes: ({ vehicle }, value) => vehicle.id === value,
    },
    {
      name: 'week',
      label: texts.week,
      all: texts.everyWeek,
      options: upTo(weeks).map((week) => ({ value: String(week), label: words.week(week) })),
      passes: ({ week }, value) => String(week) === value,
    },
  ]);
  const actions = kind.mayAdd && (
    <>
      <Button icon={CalendarPlus} onClick={() => address.set({ add: 'calendar' })}>
        {texts.layOut}
      </Button>
      <AddButton kind={kind} look="primary" />
    </>
  );
  const empty = {
    icon: CalendarRange,
    title: texts.none,
    about: vehicles.length > 0 ? texts.noneAbout : texts.noVehicles,
    isImportable: true,
  };

  return (
    <Page title={texts.title} about={texts.about} actions={actions}>
      {bar}
      <Loaded from={answer}>
        {() => <RowList kind={kind} rows={runs} shown={shown} empty={empty} />}
      </Loaded>
      {address.get('add') === 'calendar' && kind.mayAdd && (
        <CalendarDialog
          vehicles={vehicles.filter(({ depot }) => rights.plansFor(depot.key))}
          runs={runs}
          onClose={() => address.set({ add: '' })}
        />
      )}
    </Page>
  );
}
