import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { buttonClass } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { Card, Figures } from '../../../ui/page';
import { useService } from '../../shell/service';
import { comparisonPath, type Cycle } from '../cycle';
import styles from '../publishing.module.css';
import type { Preview } from './start';

const MAX_NAMES = 12;
const MAX_DATES = 4;

const useTexts = translated({
  en: {
    title: 'What changes for the lenders',
    compared: (from: string, to: string) =>
      `The visits from ${from} to ${to} are compared, with cancellations, moves and closures.`,
    compare: 'Compare the plans',
    ADDED: 'New lenders',
    DROPPED: 'Lenders lost',
    OTHER_DATES: 'Other dates',
    OTHER_TIMES: 'Other times',
    OTHER_DETAILS: 'Other name, place or vehicle',
    unchanged: 'Unchanged',
    losers: 'These lose their visits',
    more: (count: number) => `${count} more`,
    dates: 'Show their dates',
    lender: 'Lender',
    before: 'Now',
    after: 'Then',
  },
  nb: {
    title: 'Hva som endres for lånerne',
    compared: (from, to) =>
      `Besøkene fra ${from} til ${to} er sammenlignet, med innstillinger, flyttinger og stenginger.`,
    compare: 'Sammenlign planene',
    ADDED: 'Nye lånere',
    DROPPED: 'Lånere som faller ut',
    OTHER_DATES: 'Andre datoer',
    OTHER_TIMES: 'Andre klokkeslett',
    OTHER_DETAILS: 'Annet navn, sted eller buss',
    unchanged: 'Uendret',
    losers: 'Disse mister besøkene sine',
    more: (count) => `${count} til`,
    dates: 'Vis datoene',
    lender: 'Låner',
    before: 'Nå',
    after: 'Etterpå',
  },
});

const KINDS = ['ADDED', 'DROPPED', 'OTHER_DATES', 'OTHER_TIMES', 'OTHER_DETAILS'] as const;

interface Props {
  planId: string;
  preview: Preview;
  /** The cycle that the new one takes over from, or replaces. */
  before: Cycle;
}

export function Changes({ planId, preview, before }: Props): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const serviceId = useService().id;
  const { from, to, changes, unchangedLenders } = preview;
  const ofKind = (kind: string): Preview['changes'] => changes.filter((one) => one.kind === kind);
  const lost = ofKind('DROPPED').map(({ lender }) => lender.name);
  const more = lost.length > MAX_NAMES ? [texts.more(lost.length - MAX_NAMES)] : [];
  const compare = before.plan.id !== planId && (
    <Link href={comparisonPath(serviceId, before, planId)} className={buttonClass()}>
      {texts.compare}
    </Link>
  );
  return (
    <Card title={texts.title} actions={compare}>
      <Figures
        figures={[
          ...KINDS.map((kind): [string, string] => [
            texts[kind],
            formats.number(ofKind(kind).length),
          ]),
          [texts.unchanged, formats.number(unchangedLenders)],
        ]}
      />
      {lost.length > 0 && (
        <Notice tone="warning" title={texts.losers}>
          <p>{formats.list([...lost.slice(0, MAX_NAMES), ...more])}</p>
        </Notice>
      )}
      <p className="muted small">{texts.compared(formats.date(from), formats.date(to))}</p>
      {changes.length > 0 && <Dates changes={changes} />}
    </Card>
  );
}

function Dates({ changes }: Pick<Preview, 'changes'>): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const shown = ({ date, start }: { date: string; start: string }): string =>
    `${formats.date(date, { weekday: 'short', day: 'numeric', month: 'short' })}, ${start}`;
  return (
    <details>
      <summary>{texts.dates}</summary>
      <table className={styles.changes}>
        <thead>
          <tr>
            <th>{texts.lender}</th>
            <th>{texts.before}</th>
            <th>{texts.after}</th>
          </tr>
        </thead>
        <tbody>
          {changes.map(({ lender, before, after }) => {
            const sides = [before.map(shown), after.map(shown)];
            // From the first visit that differs, which may be weeks away.
            const first = Math.max(
              0,
              [...sides[0], ''].findIndex((visit, turn) => visit !== (sides[1][turn] ?? '')),
            );
            return (
              <tr key={lender.key}>
                <th scope="row">{lender.name}</th>
                {sides.map((visits, side) => (
                  <td key={side}>
                    {visits.slice(first, first + MAX_DATES).map((visit, turn) => (
                      <p key={turn}>{visit}</p>
                    ))}
                    {visits.length <= first && '–'}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </details>
  );
}
