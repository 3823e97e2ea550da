import { CalendarRange, Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { translated } from '../../language/language';
import { Button, buttonClass } from '../../ui/button';
import { Empty, Loaded } from '../../ui/loaded';
import { Problems } from '../../ui/notice';
import { Page } from '../../ui/page';
import { PlanDownloads } from '../downloads/downloads';
import { useScenario } from '../shell/scenario';
import { useRights } from '../shell/service';
import { EditProblems } from './editing/edit-problems';
import { UndoButtons } from './editing/undo-buttons';
import { useEditing } from './editing/use-editing';
import type { Board } from './model/board';
import { useBoard } from './model/use-board';
import { PlanBoard } from './plan-board';
import { PlanBadges, PlanFigures } from './plan-figures';
import { Incomplete, Obstacles, Outdated } from './panel/plan-notices';
import { PrintedOffer } from './printed';
import { Saving } from './saving';
import { EarlierProposals } from './solving/proposal';
import { SolveDialog } from './solving/solve-dialog';
import { SolvePanel } from './solving/solve-panel';
import { FIRST_SOLVE_SECONDS, useSolving, type Solving } from './solving/use-solving';
import { SplitButton } from './split';

const useTexts = translated({
  en: {
    version: (version: number) => `Working plan, version ${version}`,
    proposal: "The solver's plan",
    solve: 'Solve…',
    none: 'There is no plan yet',
    invitation: `Bokbuss finds the plan that serves the most lenders in the least time, or at the least cost. A first one takes ${FIRST_SOLVE_SECONDS} seconds at most.`,
    solveNow: 'Solve now',
    empty: 'A plan needs lenders, and runs for a vehicle to drive.',
    lenders: 'Add lenders',
    runs: 'Add runs',
  },
  nb: {
    version: (version) => `Arbeidsplan, versjon ${version}`,
    proposal: 'Beregningens plan',
    solve: 'Beregn …',
    none: 'Det finnes ingen plan ennå',
    invitation: `Bokbuss finner planen som når flest lånere på kortest tid, eller til lavest kostnad. Den første tar høyst ${FIRST_SOLVE_SECONDS} sekunder.`,
    solveNow: 'Beregn nå',
    empty: 'En plan trenger lånere, og turer som en buss kan kjøre.',
    lenders: 'Legg til lånere',
    runs: 'Legg til turer',
  },
});

/** The working plan or, until there is one, the plan of the latest solve. */
export function PlanPage(): ReactNode {
  const texts = useTexts();
  const rights = useRights();
  const { name, workingPlan } = useScenario();
  const solving = useSolving();
  const [isAsking, setIsAsking] = useState(false);
  const latestPlanId = solving.isLoading ? undefined : (solving.latest?.plan?.id ?? null);
  const loaded = useBoard(workingPlan?.id ?? latestPlanId, workingPlan ? '' : solving.edition);
  const plan = loaded.data?.plan;
  const isWorking = workingPlan !== null && plan?.id !== latestPlanId;
  const planEditing = useEditing(isWorking ? plan?.version : undefined);
  const editing = isWorking && rights.plans ? planEditing : undefined;

  const made = isWorking ? workingPlan : solving.latest?.plan;
  const isOutdated = made?.id === plan?.id && made?.isCurrent === false;

  const about = plan && (
    <span className="row">
      {isWorking ? texts.version(plan.version) : texts.proposal}
      <PlanBadges plan={plan} isOutdated={isOutdated} />
    </span>
  );
  const actions = (
    <>
      {editing && <UndoButtons editing={editing} />}
      {plan && <SplitButton plan={plan} />}
      {plan && <PlanDownloads planId={plan.id} />}
      {rights.plans && (
        <Button look={plan ? 'primary' : 'plain'} icon={Play} onClick={() => setIsAsking(true)}>
          {texts.solve}
        </Button>
      )}
    </>
  );
  return (
    <Page title={name} about={about} actions={actions} width="full">
      <SolvePanel solving={solving} editing={planEditing} />
      <EarlierProposals solves={solving.earlier} editing={planEditing} />
      <EditProblems editing={planEditing} />
      {workingPlan?.isCurrent === false && <Outdated planId={workingPlan.id} editing={editing} />}
      {plan?.status === 'INFEASIBLE' && <Obstacles planId={plan.id} />}
      {plan?.status === 'UNKNOWN' && !solving.isRunning && <Incomplete planId={plan.id} />}
      {plan && (workingPlan || !solving.isRunning) && <Saving planId={plan.id} />}
      {loaded.data && !plan && <PrintedOffer />}
      <Loaded from={loaded}>
        {(board) => (
          <>
            <PlanFigures board={board} />
            <PlanBoard
              board={board}
              editing={editing}
              invitation={<Invitation board={board} solving={solving} />}
            />
            {isAsking && (
              <SolveDialog
                solving={solving}
                depots={board.rows.depots}
                onClose={() => setIsAsking(false)}
              />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Invitation({ board, solving }: { board: Board; solving: Solving }): ReactNode {
  const texts = useTexts();
  const { plans } = useRights();
  const lacking = (['lenders', 'runs'] as const).filter((kind) => board.rows[kind].length === 0);
  const actions =
    lacking.length > 0 ? (
      lacking.map((kind) => (
        <Link key={kind} href={`/${kind}`} className={buttonClass()}>
          {texts[kind]}
        </Link>
      ))
    ) : (
      <>
        <Button
          look="primary"
          icon={Play}
          isBusy={solving.action.isBusy || solving.isRunning}
          onClick={() => {
            if (solving.isRunning) return;
            void solving.start({ timeLimitSeconds: FIRST_SOLVE_SECONDS, adopt: true });
          }}
        >
          {texts.solveNow}
        </Button>
        <Problems problems={solving.action.problems} />
      </>
    );
  return (
    <Empty icon={CalendarRange} title={texts.none} actions={plans && actions}>
      {lacking.length > 0 ? texts.empty : texts.invitation}
    </Empty>
  );
}
