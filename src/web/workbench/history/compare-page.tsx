import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams, useSearch } from 'wouter';
import { useData } from '../../api/use-data';
import { signed, useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { buttonClass } from '../../ui/button';
import { Loaded } from '../../ui/loaded';
import { Card, Figures, Page } from '../../ui/page';
import type { Totals } from '../plan/model/plan-query';
import { useWords } from '../plan/model/words';
import { useScenario } from '../shell/scenario';
import { COMPARISON, type Compared, type ComparedVisit } from './comparison-query';
import { MeasuresCompared, useComparedMeasures } from './measures-compared';
import { PlanName } from './plan-name';

const useTexts = translated({
  en: {
    title: 'Two plans compared',
    about: 'What changes from the plan before to the plan after.',
    adopting: 'What changes in the working plan if you use the proposal.',
    swap: 'Swap them',
    gone: 'One of these plans does not exist.',
    gained: 'Lenders gained',
    lost: 'Lenders lost',
    otherFrequency: 'Visited more or less often',
    moved: 'Visits moved',
    of: 'of',
    byDepot: 'Where the time goes',
    depot: 'Depot',
    all: 'All',
    lender: 'Lender',
    before: 'Before',
    after: 'After',
    change: 'Change',
  },
  nb: {
    title: 'To planer sammenlignet',
    about: 'Det som endres fra planen før til planen etter.',
    adopting: 'Det som endres i arbeidsplanen hvis du bruker forslaget.',
    swap: 'Bytt om',
    gone: 'En av disse planene finnes ikke.',
    gained: 'Lånere som kommer til',
    lost: 'Lånere som faller fra',
    otherFrequency: 'Besøkes oftere eller sjeldnere',
    moved: 'Flyttede besøk',
    of: 'av',
    byDepot: 'Hvor tiden går',
    depot: 'Base',
    all: 'Alle',
    lender: 'Låner',
    before: 'Før',
    after: 'Etter',
    change: 'Endring',
  },
});

export function ComparePage(): ReactNode {
  const texts = useTexts();
  const params = useParams<{ beforeId: string; afterId: string }>();
  const { workingPlan } = useScenario();
  // Adopting keeps what was changed since the solve began, so the proposal alone would mislead.
  const how = new URLSearchParams(useSearch()).get('adopting');
  const adopting = how === null ? null : workingPlan;
  const [beforeId, afterId] = [adopting?.id ?? params.beforeId, params.afterId];
  const answer = useData(
    COMPARISON,
    {
      beforeId,
      afterId,
      isAdopting: adopting !== null,
      replaces: how === 'replace' ? adopting?.version : null,
    },
    { changesWith: adopting ? undefined : [] },
  );
  const swap = !adopting && (
    <Link href={`/compare/${afterId}/${beforeId}`} replace className={buttonClass()}>
      <ArrowLeftRight size={16} aria-hidden /> {texts.swap}
    </Link>
  );
  return (
    <Page title={texts.title} about={adopting ? texts.adopting : texts.about} actions={swap}>
      <Loaded from={answer}>
        {({ before, after }) => {
          const { comparison, elapsedMinutes = 0 } = after?.adoptionPreview ?? after ?? {};
          if (!before || !after || !comparison) return <p>{texts.gone}</p>;
          return <Differences before={before} after={{ ...after, comparison, elapsedMinutes }} />;
        }}
      </Loaded>
    </Page>
  );
}

function Differences(compared: Compared): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const formats = useFormats();
  const { comparison } = compared.after;
  const { change, gained, lost, moved, sharedVisits } = comparison;
  const measures = useComparedMeasures(compared);
  return (
    <>
      <p>
        {texts.before}: <PlanName plan={compared.before} />
        <br />
        {texts.after}: <PlanName plan={compared.after} />
      </p>
      <Figures
        figures={[
          [words.time, formats.change(change.elapsedMinutes)],
          ...measures.flatMap(({ name, label, show }): [string, string][] => {
            const amount = change[name];
            return amount === null ? [] : [[label, signed(amount, show)]];
          }),
          [texts.gained, formats.number(gained.length)],
          [texts.lost, formats.number(lost.length)],
          [
            texts.moved,
            `${formats.number(moved.length)} ${texts.of} ${formats.number(sharedVisits)}`,
          ],
        ]}
      />
      <TimeByDepot {...compared} />
      <MeasuresCompared {...compared} />
      {(['gained', 'lost', 'otherFrequency'] as const).map(
        (kind) =>
          comparison[kind].length > 0 && (
            <Card key={kind} title={texts[kind]}>
              <p>{formats.list(comparison[kind].map(({ name }) => name))}</p>
            </Card>
          ),
      )}
      {moved.length > 0 && <MovedVisits {...compared} />}
    </>
  );
}

function TimeByDepot({ before, after }: Compared): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const formats = useFormats();
  type Side = Pick<Totals, 'elapsedMinutes'>;
  const line = (key: string, name: string, sides: Side[], change: Totals): ReactNode => (
    <tr key={key}>
      <th scope="row">{name}</th>
      {[
        ...sides.map(({ elapsedMinutes }) => formats.duration(elapsedMinutes)),
        ...[
          change.elapsedMinutes,
          change.drivingMinutes,
          change.serviceMinutes,
          change.breakMinutes,
          change.idleMinutes,
        ].map(formats.change),
      ].map((text, index) => (
        <td key={index} className="number">
          {text}
        </td>
      ))}
    </tr>
  );
  const { depots, change } = after.comparison;
  const headings = [
    texts.before,
    texts.after,
    texts.change,
    words.driving,
    words.service,
    words.break,
    words.idle,
  ];
  return (
    <Card title={texts.byDepot} isFlush>
      <table>
        <thead>
          <tr>
            <th>{texts.depot}</th>
            {headings.map((heading) => (
              <th key={heading} className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {depots.map((each) =>
            line(each.depot.key, each.depot.name, [each.before, each.after], each.change),
          )}
          {depots.length > 1 && line('', texts.all, [before, after], change)}
        </tbody>
      </table>
    </Card>
  );
}

function MovedVisits({ before, after }: Compared): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const formats = useFormats();
  const vehicles = new Map(
    [...before.runs, ...after.runs].map(({ vehicle }) => [vehicle.key, vehicle.name]),
  );
  const cell = ({ week, weekday, start, vehicleKey }: ComparedVisit): ReactNode => (
    <td>
      {words.when(formats.weekday(weekday), week)}, {start}{' '}
      <span className="muted">· {vehicles.get(vehicleKey)}</span>
    </td>
  );
  return (
    <Card title={texts.moved} isFlush>
      <table>
        <thead>
          <tr>
            <th>{texts.lender}</th>
            <th>{texts.before}</th>
            <th>{texts.after}</th>
          </tr>
        </thead>
        <tbody>
          {after.comparison.moved.map((visit, index) => (
            <tr key={index}>
              <th scope="row">{visit.lender.name}</th>
              {cell(visit.before)}
              {cell(visit.after)}
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
