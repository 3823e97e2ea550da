import { Square, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { useWording } from '../../../reasons/wording';
import { recall, remember } from '../../../storage';
import { Button, IconButton, Spinner } from '../../../ui/button';
import { Notice, Problems } from '../../../ui/notice';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import type { Editing } from '../editing/use-editing';
import { useMeasures, useSummary } from '../model/measures';
import { isValid, StatusBadge } from '../model/status';
import { useWords } from '../model/words';
import { Incomplete, Obstacles } from '../panel/plan-notices';
import { ProgressChart } from './progress-chart';
import { Proposal } from './proposal';
import styles from './solve-panel.module.css';
import { useSolveStates } from './states';
import type { Solving } from './use-solving';

const useTexts = translated({
  en: {
    solve: 'Solve',
    of: (spent: string, limit: string) => `${spent} of ${limit} s`,
    by: (name: string) => `Started by ${name}`,
    stop: 'Stop',
    dismiss: 'Hide the solve',
    prize: 'Prize of optional lenders',
  },
  nb: {
    solve: 'Beregning',
    of: (spent, limit) => `${spent} av ${limit} s`,
    by: (name) => `Startet av ${name}`,
    stop: 'Stopp',
    dismiss: 'Skjul beregningen',
    prize: 'Verdi av valgfrie lånere',
  },
});

/** After this, a solve that leaves nothing to decide is only in the history. */
const NEWS_MS = 10 * 60_000;

export function SolvePanel({
  solving,
  editing,
}: {
  solving: Solving;
  editing: Editing;
}): ReactNode {
  const texts = useTexts();
  const states = useSolveStates();
  const word = useWording();
  const summary = useSummary();
  const { number } = useFormats();
  const { plans } = useRights();
  const { id: scenarioId, workingPlan } = useScenario();
  const [hiddenId, setHiddenId] = useState(recall<string>('localStorage', `hidden:${scenarioId}`));
  const { latest: solve, isRunning, isProposal, progress } = solving;
  // Until there is a working plan, this is the only way to get one from the solve.
  const mustStay = isRunning || (isProposal && !workingPlan);
  const isNews = isProposal || Date.now() - Date.parse(solve?.finishedAt ?? '') < NEWS_MS;
  if (!solve || !(mustStay || (isNews && solve.id !== hiddenId))) return null;

  const hide = (): void => {
    remember('localStorage', `hidden:${scenarioId}`, solve.id);
    setHiddenId(solve.id);
  };
  const seconds = progress?.seconds ?? solve.seconds;
  return (
    <section className={styles.panel} aria-label={texts.solve}>
      <div className={styles.state}>
        <h2 className="row" aria-live="polite">
          {isRunning && <Spinner />}
          {states[progress?.phase ?? progress?.state ?? solve.state]}
          {!isRunning && solve.plan && (
            <StatusBadge
              status={solve.plan.status}
              isOutdated={isProposal && !solve.plan.isCurrent}
            />
          )}
        </h2>
        <p className="muted small">
          {texts.of(number(Math.round(seconds)), number(solve.timeLimitSeconds))} ·{' '}
          {texts.by(solve.startedBy)}
        </p>
        {isProposal && solve.plan && (
          <p className="small">{summary(solve.plan, solve.plan.travelIsEstimated)}</p>
        )}
        <div className="row">
          {isRunning && plans && (
            <Button icon={Square} isBusy={solving.action.isBusy} onClick={solving.stop}>
              {texts.stop}
            </Button>
          )}
          {isProposal && <Proposal solve={solve} editing={editing} />}
        </div>
      </div>
      <Charts solving={solving} seconds={isRunning ? solve.timeLimitSeconds : seconds} />
      {!mustStay && <IconButton icon={X} label={texts.dismiss} onClick={hide} />}
      <div className={styles.remarks}>
        {solve.failure && (
          <Notice tone="danger">
            {word({
              message: solve.failure,
              reason: solve.failureReason,
              values: solve.failureValues,
            })}
          </Notice>
        )}
        {solve.notices.map((notice) => (
          <Notice key={notice.message} tone="warning">
            {word(notice)}
          </Notice>
        ))}
        {/* With no working plan, the page itself shows this plan and says why. */}
        {isProposal &&
          workingPlan &&
          solve.plan &&
          !isValid(solve.plan.status) &&
          (solve.plan.status === 'INFEASIBLE' ? (
            <Obstacles planId={solve.plan.id} />
          ) : (
            <Incomplete planId={solve.plan.id} />
          ))}
        {isRunning && <Problems problems={solving.action.problems} />}
      </div>
    </section>
  );
}

function Charts({ solving: { steps }, seconds }: { solving: Solving; seconds: number }): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const formats = useFormats();
  const chart = (
    field: 'prize' | 'elapsedMinutes' | 'cost',
    title: string,
    format: (value: number) => string,
  ): ReactNode => (
    <ProgressChart
      title={title}
      format={format}
      seconds={Math.max(seconds, 0.1)}
      points={steps.map((step) => ({
        seconds: step.seconds,
        best: step[field],
        bound: step.bound?.[field] ?? null,
      }))}
    />
  );
  const [, cost] = useMeasures();
  const hasCosts = steps.some((step) => step.cost !== null);
  const hasPrize = steps.some(({ prize, bound }) => prize || bound?.prize);
  return (
    <>
      {hasPrize && chart('prize', texts.prize, formats.number)}
      {hasCosts
        ? chart('cost', cost.label, cost.show)
        : chart('elapsedMinutes', words.time, formats.duration)}
    </>
  );
}
