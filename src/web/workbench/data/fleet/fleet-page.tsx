import { BedDouble, Bus, Warehouse } from 'lucide-react';
import type { ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded';
import { Page } from '../../../ui/page';
import { DEPOTS } from '../operations/depots';
import { HOTELS } from '../operations/hotels';
import { VEHICLES } from '../operations/vehicles';
import { RowList } from '../rows/row-list';
import { allOf, useRows } from '../rows/source';
import { useDepotKind, useHotelKind, useVehicleKind } from './kinds';
import { useFleetTexts } from './texts';

export function FleetPage(): ReactNode {
  const texts = useFleetTexts();
  const fleet = allOf({
    depots: useRows(DEPOTS),
    vehicles: useRows(VEHICLES),
    hotels: useRows(HOTELS),
  });
  const { depots = [], vehicles = [], hotels = [] } = fleet.data ?? {};
  const depotKind = useDepotKind(depots);
  const vehicleKind = useVehicleKind(vehicles, depots);
  const hotelKind = useHotelKind(hotels);
  return (
    <Page title={texts.title} about={texts.about}>
      <Loaded from={fleet}>
        {() => (
          <>
            <RowList
              isOneOfSeveral
              kind={depotKind}
              rows={depots}
              empty={{ icon: Warehouse, title: texts.noDepots, about: texts.noDepotsAbout }}
            />
            <RowList
              isOneOfSeveral
              kind={vehicleKind}
              rows={vehicles}
              empty={{ icon: Bus, title: texts.noVehicles, about: texts.noVehiclesAbout }}
            />
            <RowList
              isOneOfSeveral
              kind={hotelKind}
              rows={hotels}
              empty={{
                icon: BedDouble,
                title: texts.noHotels,
                about: texts.noHotelsAbout,
                isImportable: true,
              }}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
