import { BookUser, Bus, CalendarRange, MapPin, Scale } from 'lucide-react';
import { FleetPage } from '../data/fleet/fleet-page';
import { LendersPage } from '../data/lenders/lenders-page';
import { PlacesPage } from '../data/places/places-page';
import { RulesPage } from '../data/rules/rules-page';
import { RunsPage } from '../data/runs/runs-page';
import type { Destination } from './destination';

/** Under /scenarios/ID: the work on its plans. */
export const PLANNING: Destination[] = [];

/** Under /scenarios/ID: what its plans are made from. */
export const DATA: Destination[] = [
  { path: '/lenders', page: LendersPage, menu: { icon: BookUser, en: 'Lenders', nb: 'Lånere' } },
  { path: '/fleet', page: FleetPage, menu: { icon: Bus, en: 'Fleet', nb: 'Busser og baser' } },
  { path: '/runs', page: RunsPage, menu: { icon: CalendarRange, en: 'Runs', nb: 'Turer' } },
  { path: '/places', page: PlacesPage, menu: { icon: MapPin, en: 'Places', nb: 'Steder' } },
  { path: '/rules', page: RulesPage, menu: { icon: Scale, en: 'Rules', nb: 'Regler' } },
];

/** Under /services/ID. */
export const SERVICE_WIDE: Destination[] = [];
