import { useState, type ReactNode } from 'react';
import { failureText, RequestFailure } from '../../../api/failure';
import { send } from '../../../api/request';
import { useAction, type Problem } from '../../../api/use-action';
import { useData } from '../../../api/use-data';
import { recall, remember } from '../../../storage';
import { FormDialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import { useScenario } from '../../shell/scenario';
import { oneOf, upTo } from '../controls/choices';
import { CALENDAR_APPLY, CALENDAR_PROPOSAL } from '../operations/calendar';
import type { Run } from '../operations/runs';
import type { Vehicle } from '../operations/vehicles';
import { DiscardDialog } from '../rows/discard-dialog';
import { inWords, isConflict } from '../rows/problems';
import { draftAddress } from '../rows/use-editing';
import { useWords } from '../words';
import { useRunTexts } from './texts';
import { VehicleWish } from './vehicle-wish';
import { outcomeOf, readWish, wishOf, type Wish } from './wishes';

interface Typed {
  everyWeeks?: number | null;
  /** By vehicle, where something was typed. */
  wishes?: Record<string, Wish | undefined>;
}

interface CalendarDialogProps {
  vehicles: Vehicle[];
  runs: Run[];
  onClose: () => void;
}

export function CalendarDialog({ vehicles, runs, onClose }: CalendarDialogProps): ReactNode {
  const texts = useRunTexts();
  const words = useWords();
  const action = useAction();
  const { id, weeks } = useScenario();
  const address = draftAddress(id, 'calendar', '');
  const [typed, setTyped] = useState(() => recall<Typed>('sessionStorage', address));
  const [runsAtFirst] = useState(runs);
  const [isAsking, setIsAsking] = useState(false);
  const keep = (next?: Typed): void => {
    action.clear();
    remember('sessionStorage', address, next);
    setTyped(next);
  };
  const close = (): void => {
    keep(undefined);
    onClose();
  };

  const intervals = upTo(weeks).filter((every) => weeks % every === 0);
  const everyWeeks = typed?.everyWeeks ?? (intervals.includes(2) ? 2 : 1);
  const wishFor = (vehicle: Vehicle): Wish => {
    const own = runsAtFirst.filter((run) => run.vehicle.id === vehicle.id);
    return typed?.wishes?.[vehicle.id] ?? wishOf(own, own.length === 0 || vehicles.length === 1);
  };
  const included = vehicles.filter((vehicle) => wishFor(vehicle).isIncluded);
  const wishes = included.flatMap((vehicle) => readWish(vehicle.id, wishFor(vehicle), words) ?? []);
  const isComplete = included.length > 0 && wishes.length === included.length;
  const request = { everyWeeks, vehicles: wishes };
  const preview = useData(CALENDAR_PROPOSAL, isComplete ? { id, ...request } : null, {
    changesWith: ['Run', 'Vehicle', 'Scenario'],
    keepsLast: true,
  });
  const scenario = preview.failure ? undefined : preview.data?.scenario;
  const replaced = runs.filter((run) => included.some((vehicle) => vehicle.id === run.vehicle.id));
  const outcome = scenario ? outcomeOf(replaced, scenario.calendarProposal.runs) : undefined;
  const isOverfull = (vehicle: Vehicle): boolean =>
    preview.failure instanceof RequestFailure &&
    preview.failure.causes.some(
      ({ values }) =>
        (values as { path?: string } | undefined)?.path ===
        `vehicles[${included.indexOf(vehicle)}].runs`,
    );

  const apply = async (): Promise<void> => {
    // Only what has been seen in the preview is applied.
    if (!scenario || preview.isLoading) return;
    const input = { ...request, scenarioId: id, expectedCursor: scenario.changeCursor };
    const isApplied = await action.run(
      async () => (await send(CALENDAR_APPLY, { input }, ['Run'])).calendarApply,
    );
    if (!isApplied) return;
    toast(texts.applied);
    close();
  };
  const problems: Problem[] =
    preview.failure && !included.some(isOverfull)
      ? [{ message: failureText(preview.failure) }]
      : action.problems.map((problem) =>
          isConflict(problem) ? { message: texts.changed } : problem,
        );

  return (
    <>
      <FormDialog
        title={texts.layOut}
        isWide
        action={{ isBusy: action.isBusy || preview.isLoading, problems: inWords(problems, words) }}
        submitLabel={texts.apply}
        onSubmit={apply}
        onClose={() => (typed ? setIsAsking(true) : close())}
      >
        <p className="muted">{texts.layOutAbout}</p>
        <div className="row">
          {oneOf(intervals.map((value) => ({ value, label: words.everyWeeks(value) }))).render({
            label: texts.repeats,
            typed: everyWeeks,
            onChange: (every) => keep({ ...typed, everyWeeks: every }),
            errorAt: () => undefined,
          })}
        </div>
        {vehicles.map((vehicle) => (
          <VehicleWish
            key={vehicle.id}
            vehicle={vehicle}
            wish={wishFor(vehicle)}
            onChange={(wish) =>
              keep({ ...typed, wishes: { ...typed?.wishes, [vehicle.id]: wish } })
            }
            outcome={outcome}
            isOverfull={isOverfull(vehicle)}
          />
        ))}
        <div role="status">
          {included.length === 0 && <Notice>{texts.chooseVehicle}</Notice>}
          {scenario && outcome && (
            <Notice tone={outcome.removed.length > 0 ? 'warning' : 'info'}>
              <p>
                {texts.outcome(outcome.kept.length, outcome.added.length, outcome.removed.length)}
              </p>
              <p>{texts.linked(scenario.calendarProposal.linkedDays)}</p>
            </Notice>
          )}
        </div>
      </FormDialog>
      {isAsking && <DiscardDialog onDiscard={close} onClose={() => setIsAsking(false)} />}
    </>
  );
}
