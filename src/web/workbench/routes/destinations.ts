import {
  BookUser,
  Bus,
  CalendarDays,
  CalendarOff,
  CalendarRange,
  ClipboardCheck,
  EyeOff,
  FileUp,
  History,
  MapPin,
  Repeat,
  Route,
  Scale,
  ScrollText,
  Send,
  Settings,
  Split,
  SunSnow,
  Users,
} from 'lucide-react';
import { FleetPage } from '../data/fleet/fleet-page';
import { LendersPage } from '../data/lenders/lenders-page';
import { PlacesPage } from '../data/places/places-page';
import { RulesPage } from '../data/rules/rules-page';
import { RunsPage } from '../data/runs/runs-page';
import { ComparePage } from '../history/compare-page';
import { HistoryPage } from '../history/history-page';
import { OtherPlanPage } from '../history/other-plan-page';
import { ImportPage } from '../importing/onto/import-page';
import { OptionsPage } from '../options/options-page';
import { MembersPage } from '../people/members-page';
import { SettingsPage } from '../people/settings-page';
import { PlanPage } from '../plan/plan-page';
import { AuditPage } from '../publishing/audit/audit-page';
import { ClosuresPage } from '../publishing/closures/closures-page';
import { CyclesPage } from '../publishing/cycles/cycles-page';
import { HiddenStopsPage } from '../publishing/hidden-stops-page';
import { PublishPage } from '../publishing/publish/publish-page';
import { TimetablePage } from '../publishing/timetable/timetable-page';
import { SeasonsPage } from '../seasons/seasons-page';
import type { Destination } from '../shell/destination';
import { DeliveryPage } from '../delivery/delivery-page';

const COMPARISON: Destination = { path: '/compare/:beforeId/:afterId', page: ComparePage };

/** Under /scenarios/ID: the work on its plans. */
export const PLANNING: Destination[] = [
  COMPARISON,
  { path: '/', page: PlanPage, menu: { icon: CalendarRange, en: 'Plan', nb: 'Plan' } },
  { path: '/history', page: HistoryPage, menu: { icon: History, en: 'History', nb: 'Historikk' } },
  { path: '/history/:planId', page: OtherPlanPage },
  { path: '/options', page: OptionsPage, menu: { icon: Split, en: 'Options', nb: 'Alternativer' } },
  { path: '/options/:appraisalId', page: OptionsPage },
  { path: '/publish', page: PublishPage, menu: { icon: Send, en: 'Publish', nb: 'Publiser' } },
];

/** Under /scenarios/ID: what its plans are made from. */
export const DATA: Destination[] = [
  { path: '/lenders', page: LendersPage, menu: { icon: BookUser, en: 'Lenders', nb: 'Lånere' } },
  { path: '/fleet', page: FleetPage, menu: { icon: Bus, en: 'Fleet', nb: 'Busser og baser' } },
  { path: '/runs', page: RunsPage, menu: { icon: Route, en: 'Runs', nb: 'Turer' } },
  { path: '/places', page: PlacesPage, menu: { icon: MapPin, en: 'Places', nb: 'Steder' } },
  { path: '/rules', page: RulesPage, menu: { icon: Scale, en: 'Rules', nb: 'Regler' } },
  {
    path: '/seasons',
    page: SeasonsPage,
    menu: { icon: SunSnow, en: 'Travel times', nb: 'Kjøretider' },
  },
  {
    path: '/import',
    page: ImportPage,
    menu: { icon: FileUp, en: 'Import and export', nb: 'Import og eksport' },
  },
];

/** Under /services/ID. */
export const SERVICE_WIDE: Destination[] = [
  COMPARISON,
  { path: '/', page: TimetablePage, menu: { icon: CalendarDays, en: 'Timetable', nb: 'Ruteplan' } },
  {
    path: '/closures',
    page: ClosuresPage,
    menu: { icon: CalendarOff, en: 'Closures and notices', nb: 'Stenginger og meldinger' },
  },
  {
    path: '/hidden',
    page: HiddenStopsPage,
    menu: { icon: EyeOff, en: 'Hidden stops', nb: 'Skjulte stopp' },
  },
  {
    path: '/delivery',
    page: DeliveryPage,
    menu: { icon: ClipboardCheck, en: 'Delivery', nb: 'Gjennomføring' },
  },
  { path: '/cycles', page: CyclesPage, menu: { icon: Repeat, en: 'Cycles', nb: 'Sykluser' } },
  {
    path: '/audit',
    page: AuditPage,
    menu: { icon: ScrollText, en: 'Audit trail', nb: 'Revisjonslogg' },
  },
  { path: '/members', page: MembersPage, menu: { icon: Users, en: 'Members', nb: 'Medlemmer' } },
  {
    path: '/settings',
    page: SettingsPage,
    menu: { icon: Settings, en: 'Settings', nb: 'Innstillinger' },
  },
];
