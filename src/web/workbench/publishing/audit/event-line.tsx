import { useState, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { useService } from '../../shell/service';
import type { Cycle } from '../cycle';
import { Opener } from '../opener';
import styles from '../publishing.module.css';
import { useCycleName } from './cycle-name';
import { textIn, type AuditEvent } from './event';
import { useFieldChanges } from './fields';
import type { Names } from './names';
import { spelledOut, useVocabulary } from './vocabulary';

const useTexts = translated({
  en: { field: 'Field', before: 'Before', after: 'After', none: 'No recorded value changed.' },
  nb: { field: 'Felt', before: 'Før', after: 'Etter', none: 'Ingen loggførte verdier ble endret.' },
});

interface Props {
  event: AuditEvent;
  names: Names;
}

export function EventLine({ event, names, cycles }: Props & { cycles: Cycle[] }): ReactNode {
  const formats = useFormats();
  const { timeZone } = useService();
  const [isOpen, setIsOpen] = useState(false);
  const deed = useDeed(event, names);
  const subject = useSubject(event, names, cycles);
  const scenario = event.entityType !== 'Scenario' && names.any.get(event.scenarioId ?? '');
  return (
    <li>
      <div className={`${styles.line} ${styles.event}`}>
        <Opener isOpen={isOpen} onChange={setIsOpen} subject={`${deed} ${subject}`}>
          {formats.instant(event.occurredAt, timeZone)}
        </Opener>
        <div>{event.actorName}</div>
        <div>
          {deed} <strong>{subject}</strong>
          {scenario && <span className="muted"> · {scenario}</span>}
        </div>
      </div>
      {isOpen && (
        <div className={styles.within}>
          <FieldChanges event={event} names={names} />
        </div>
      )}
    </li>
  );
}

function useDeed(event: AuditEvent, names: Names): string {
  const { deeds, verbs, nouns } = useVocabulary();
  const { action, entityType, before, after } = event;
  const isOfVisit = entityType === 'Amendment' && textIn(event, 'lenderKey') !== undefined;
  const changes = useFieldChanges(event, names);
  const isOfContact = changes.length === 1 && changes[0].field === 'contactChanged';
  const verb = verbs.get(before ? (after ? 'CHANGED' : 'REMOVED') : 'ADDED');
  const noun = nouns.get(entityType);
  return (
    deeds.get(isOfContact ? 'lenderUpdate contact' : isOfVisit ? `${action} visit` : action) ??
    (noun ? `${verb} ${noun}` : spelledOut(action))
  );
}

function useSubject(event: AuditEvent, names: Names, cycles: Cycle[]): string {
  const formats = useFormats();
  const cycleName = useCycleName();
  const { entityType, entityId, entityKey } = event;
  const named = (field: string): string | undefined => names.any.get(textIn(event, field) ?? '');
  const dated = (field: string): string | undefined => {
    const date = textIn(event, field);
    return date && formats.date(date);
  };
  const key = entityKey ?? '';
  const isOfCycle = entityType === 'PublishedCycle' || event.action === 'cycleWithdraw';
  const cycleId = entityType === 'PublishedCycle' ? entityId : textIn(event, 'cycleId');
  const cycle = isOfCycle && cycles.find(({ id }) => id === cycleId);
  if (cycle) return cycleName(cycle);
  const byType: Partial<Record<string, () => (string | undefined)[]>> = {
    Amendment: () => [
      (textIn(event, 'lenderKey') ? names.lender : names.run).get(key) ?? key,
      dated('plannedDate'),
    ],
    VisitReport: () => [names.lender.get(key) ?? key, dated('plannedDate')],
    PublishedCycle: () => [dated('startsOn')],
    ServiceRecord: () => {
      if (event.action === 'delayReport') return [key, dated('date')];
      const lenders = (event.after?.lenderKeys as string[] | undefined) ?? [];
      const dates = [...new Set([dated('from'), dated('to')])].filter(Boolean).join(' – ');
      return [
        textIn(event, 'name') ?? dates,
        ...(dates ? [] : lenders.slice(0, 3).map((one) => names.lender.get(one) ?? one)),
      ];
    },
    SignOff: () => [names.depot.get(key) ?? key],
    Member: () => (event.before ? [named('accountId')] : []),
    Pin: () => [named('lenderId') ?? named('runId')],
    Alternation: () => [named('firstId'), named('secondId')],
    Separation: () => [named('firstId'), named('secondId')],
  };
  const parts = byType[entityType]?.() ?? [textIn(event, 'name') ?? names.any.get(entityId) ?? key];
  return parts.filter(Boolean).join(', ');
}

function FieldChanges({ event, names }: Props): ReactNode {
  const texts = useTexts();
  const changes = useFieldChanges(event, names);
  const sides = (['before', 'after'] as const).filter((side) => event[side]);
  if (changes.length === 0) return <p className={`muted ${styles.remark}`}>{texts.none}</p>;
  return (
    <table className={styles.changes}>
      <thead>
        <tr>
          <th>{texts.field}</th>
          {sides.map((side) => (
            <th key={side}>{texts[side]}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {changes.map((change) => (
          <tr key={change.field}>
            <th scope="row">{change.label}</th>
            {sides.map((side) => (
              <td key={side}>
                {change[side].map((line, index) => (
                  <p key={index}>{line}</p>
                ))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
