import { GitCompareArrows, History } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Button } from '../../ui/button';
import { Empty, Loaded } from '../../ui/loaded';
import { Card, Page } from '../../ui/page';
import { matches } from '../data/controls/parse';
import { figuresOf, useMeasures, type Measure } from '../plan/model/measures';
import { useScenarioRows } from '../plan/model/scenario-rows';
import { StatusBadge } from '../plan/model/status';
import { useWords } from '../plan/model/words';
import { useSolveStates } from '../plan/solving/states';
import { useScenario } from '../shell/scenario';
import { useService } from '../shell/service';
import { OtherScenario } from './other-scenario';
import { usePlanHistory, type Entry } from './use-plan-history';
import { VersionChange } from './version-change';

const useTexts = translated({
  en: {
    title: 'History',
    about: 'Every version of the working plan, and every solve. Tick two to compare them.',
    none: 'Nothing has been solved yet',
    compare: 'Compare',
    pick: (name: string) => `Compare ${name}`,
    plan: 'Plan',
    change: 'What changed',
    find: 'Find a lender',
    when: 'When',
    who: 'By',
    status: 'Status',
    version: (version: number) => `Version ${version}`,
    solve: 'Solve',
    more: 'Show more',
  },
  nb: {
    title: 'Historikk',
    about: 'Alle versjoner av arbeidsplanen, og alle beregninger. Kryss av to for å sammenligne.',
    none: 'Ingenting er beregnet ennå',
    compare: 'Sammenlign',
    pick: (name) => `Sammenlign ${name}`,
    plan: 'Plan',
    change: 'Hva som ble endret',
    find: 'Finn en låner',
    when: 'Når',
    who: 'Av',
    status: 'Status',
    version: (version) => `Versjon ${version}`,
    solve: 'Beregning',
    more: 'Vis flere',
  },
});

export function HistoryPage(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const [, navigate] = useLocation();
  const { id: scenarioId, workingPlan } = useScenario();
  const lenders = useScenarioRows(scenarioId).data?.lenders ?? [];
  const names = new Map(lenders.map(({ key, name }) => [key, name]));
  const nameOf = (key: string): string => names.get(key) ?? key;
  const [search, setSearch] = useState('');
  const isFound = ({ change }: Entry): boolean =>
    search.trim() === '' ||
    Object.values(change ?? {})
      .flat()
      .some((key) => matches(search, [nameOf(key)]));
  const history = usePlanHistory();
  const measures = useMeasures().filter(({ name }) =>
    history.data?.entries.some(({ plan }) => plan && plan[name] !== null),
  );
  const [ticked, setTicked] = useState<string[]>([]);
  const tick = (id: string): void =>
    setTicked(
      ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id].slice(-2),
    );
  const [after, before] = (history.data?.entries ?? []).flatMap(({ plan }) =>
    plan && ticked.includes(plan.id) ? plan.id : [],
  );
  const actions = (
    <>
      <input
        type="search"
        placeholder={texts.find}
        aria-label={texts.find}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {workingPlan && <OtherScenario planId={workingPlan.id} />}
      <Button
        look="primary"
        icon={GitCompareArrows}
        disabled={!before}
        onClick={() => navigate(`/compare/${before}/${after}`)}
      >
        {texts.compare}
      </Button>
    </>
  );
  return (
    <Page title={texts.title} about={texts.about} actions={actions}>
      <Loaded from={history}>
        {({ entries, hasMore }) =>
          entries.length === 0 ? (
            <Empty icon={History} title={texts.none} />
          ) : (
            <>
              <Card isFlush>
                <table>
                  <thead>
                    <tr>
                      <th>{texts.plan}</th>
                      <th>{texts.change}</th>
                      <th>{texts.when}</th>
                      <th>{texts.who}</th>
                      <th>{texts.status}</th>
                      <th className="number">{words.prize}</th>
                      <th className="number">{words.time}</th>
                      {measures.map(({ name, label }) => (
                        <th key={name} className="number">
                          {label}
                        </th>
                      ))}
                      <th className="number">{texts.compare}</th>
                    </tr>
                  </thead>
                  <tbody>
                    {entries.filter(isFound).map((entry) => (
                      <Line
                        key={entry.id}
                        entry={entry}
                        ticked={ticked}
                        tick={tick}
                        columns={measures}
                      >
                        {entry.change && (
                          <VersionChange change={entry.change} nameOf={nameOf} search={search} />
                        )}
                      </Line>
                    ))}
                  </tbody>
                </table>
              </Card>
              <div>{hasMore && <Button onClick={history.showMore}>{texts.more}</Button>}</div>
            </>
          )
        }
      </Loaded>
    </Page>
  );
}

function Line({
  entry,
  ticked,
  tick,
  columns,
  children,
}: {
  entry: Entry;
  ticked: string[];
  tick: (id: string) => void;
  columns: Measure[];
  children: ReactNode;
}): ReactNode {
  const texts = useTexts();
  const states = useSolveStates();
  const formats = useFormats();
  const { plan, state, version } = entry;
  const measures = useMeasures(plan?.travelIsEstimated);
  const name = state
    ? `${texts.solve} (${states[state].toLowerCase()})`
    : texts.version(version ?? 0);
  const when = formats.instant(entry.createdAt, useService().timeZone);
  return (
    <tr>
      <th scope="row">{plan ? <Link href={`/history/${plan.id}`}>{name}</Link> : name}</th>
      <td>{children}</td>
      <td>{when}</td>
      <td>{entry.by}</td>
      <td>{plan && <StatusBadge status={plan.status} />}</td>
      <td className="number">{plan && formats.number(plan.prize)}</td>
      <td className="number">{plan && formats.duration(plan.elapsedMinutes)}</td>
      {columns.map(({ name: column }) => (
        <td key={column} className="number">
          {plan &&
            figuresOf(
              measures.filter((own) => own.name === column),
              plan,
            ).at(0)?.[1]}
        </td>
      ))}
      <td className="number">
        {plan && (
          <input
            type="checkbox"
            aria-label={texts.pick(`${name}, ${when}`)}
            checked={ticked.includes(plan.id)}
            onChange={() => tick(plan.id)}
          />
        )}
      </td>
    </tr>
  );
}
