import { useScenario } from '../../shell/scenario';
import { oneOf, optionsOf, someOf, upTo, weekdayOptions } from '../controls/choices';
import { wholeNumber } from '../controls/lines';
import { MINUTES_A_DAY } from '../controls/parse';
import { windows } from '../controls/windows';
import type { Depot } from '../operations/depots';
import type { Lender } from '../operations/lenders';
import type { Run } from '../operations/runs';
import type { Vehicle } from '../operations/vehicles';
import { idsOf, priorityField } from '../rows/common';
import type { FormField } from '../rows/kind';
import { useWords } from '../words';
import { useLenderTexts } from './texts';

const MOST_PRIZE = 1_000_000;

export interface LenderLimits {
  depots: Depot[];
  vehicles: Vehicle[];
  runs: Run[];
}

export type SharedFields = Record<
  | 'visibility'
  | 'priority'
  | 'prize'
  | 'visitors'
  | 'minutes'
  | 'frequency'
  | 'windows'
  | 'weekdays'
  | 'weekdayWindows'
  | 'depots'
  | 'vehicles'
  | 'runs',
  FormField<Lender>
>;

/** The fields that many lenders can be given at once. */
export function useSharedFields({ depots, vehicles, runs }: LenderLimits): SharedFields {
  const texts = useLenderTexts();
  const words = useWords();
  const { weeks } = useScenario();
  const frequencies = upTo(weeks - 1)
    .filter((every) => weeks % every === 0)
    .map((every) => ({ value: every, label: words.everyWeeks(every) }));
  return {
    visibility: {
      name: 'public',
      label: texts.visibility,
      hint: texts.visibilityHint,
      control: oneOf([
        { value: true, label: texts.public },
        { value: false, label: texts.private },
      ]),
      initial: false,
      width: 'half',
    },
    priority: { ...priorityField(words), width: 'quarter' },
    prize: {
      name: 'prize',
      label: texts.prize,
      hint: texts.prizeHint,
      control: wholeNumber(0, MOST_PRIZE),
      initial: 1,
      isShown: ({ optional, visitors }) => optional === true && (visitors as string).trim() === '',
      width: 'quarter',
    },
    visitors: {
      name: 'visitors',
      label: texts.visitors,
      hint: texts.visitorsHint,
      control: wholeNumber(0, MOST_PRIZE, { whenEmpty: texts.notCounted }),
      width: 'quarter',
    },
    minutes: {
      name: 'durationMinutes',
      label: texts.minutes,
      control: wholeNumber(0, MINUTES_A_DAY),
      initial: 15,
      width: 'quarter',
    },
    frequency: {
      name: 'everyWeeks',
      label: texts.frequency,
      control: oneOf<number | null>([...frequencies, { value: null, label: texts.once }]),
      of: ({ everyWeeks }) => (everyWeeks === weeks ? null : everyWeeks),
      width: 'quarter',
    },
    windows: { name: 'windows', label: texts.windows, control: windows(texts.allDay) },
    weekdays: {
      name: 'weekdays',
      label: texts.weekdays,
      control: someOf(weekdayOptions(words, 'short'), texts.anyDay),
    },
    weekdayWindows: {
      name: 'weekdayWindows',
      label: texts.weekdayWindows,
      hint: texts.weekdayWindowsHint,
      control: windows(texts.alike, 'weekday'),
    },
    depots: {
      name: 'depotIds',
      label: texts.depots,
      control: someOf(optionsOf(depots), texts.anyDepot),
      of: (lender) => idsOf(lender.depots),
      width: 'third',
    },
    vehicles: {
      name: 'vehicleIds',
      label: texts.vehicles,
      control: someOf(optionsOf(vehicles), texts.anyVehicle),
      of: (lender) => idsOf(lender.vehicles),
      width: 'third',
    },
    runs: {
      name: 'runIds',
      label: texts.runs,
      control: someOf(optionsOf(runs), texts.anyRun),
      of: (lender) => idsOf(lender.runs),
      width: 'third',
    },
  };
}

/** The depots that its limits leave. */
export function depotsServing(lender: Lender, { depots, vehicles, runs }: LenderLimits): Depot[] {
  const depotIds = idsOf(lender.depots);
  const byRun = lender.runs?.map(({ id }) => runs.find((run) => run.id === id)?.vehicle.depot.id);
  const byVehicle = lender.vehicles?.map(
    ({ id }) => vehicles.find((one) => one.id === id)?.depot.id,
  );
  return depots.filter(({ id }) =>
    [depotIds, byVehicle, byRun].every((limit) => limit?.includes(id) ?? true),
  );
}
