import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { buttonClass } from '../../../ui/button';
import { Loaded } from '../../../ui/loaded';
import { Notice } from '../../../ui/notice';
import { Card, Figures } from '../../../ui/page';
import { useService } from '../../shell/service';
import { comparisonPath, type Cycle } from '../cycle';

const MAX_NAMES = 12;

const useTexts = translated({
  en: {
    fromCurrent: 'Changes from the cycle in force',
    fromUpcoming: (date: string) => `Changes from the cycle that starts ${date}`,
    compare: 'See every change',
    gained: 'New lenders',
    lost: 'Lenders lost',
    moved: 'Visits moved',
    time: 'Time in a cycle',
    losers: 'These lose their visits',
    more: (count: number) => `${count} more`,
  },
  nb: {
    fromCurrent: 'Endringer fra gjeldende syklus',
    fromUpcoming: (date) => `Endringer fra syklusen som starter ${date}`,
    compare: 'Se alle endringer',
    gained: 'Nye lånere',
    lost: 'Lånere som faller ut',
    moved: 'Flyttede besøk',
    time: 'Tid per syklus',
    losers: 'Disse mister besøkene sine',
    more: (count) => `${count} til`,
  },
});

const CHANGES = graphql(`
  query ChangesByPublishing($planId: ID!, $withPlanId: ID!) {
    plan(id: $planId) {
      comparison(withPlanId: $withPlanId) {
        gained {
          key
        }
        lost {
          name
        }
        moved {
          changes
        }
        change {
          elapsedMinutes
        }
      }
    }
  }
`);

export function Changes({ planId, cycles }: { planId: string; cycles: Cycle[] }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const serviceId = useService().id;
  const inForce = cycles.find(({ state }) => state === 'IN_FORCE');
  const before = inForce ?? cycles.at(-1);
  const variables =
    before && before.plan.id !== planId ? { planId, withPlanId: before.plan.id } : null;
  const answer = useData(CHANGES, variables, { changesWith: [] });
  if (!before || !variables) return null;

  const named = (lenders: { name: string }[]): string => {
    const more = lenders.length > MAX_NAMES ? [texts.more(lenders.length - MAX_NAMES)] : [];
    return formats.list([...lenders.slice(0, MAX_NAMES).map(({ name }) => name), ...more]);
  };
  return (
    <Card
      title={inForce ? texts.fromCurrent : texts.fromUpcoming(formats.date(before.startsOn))}
      actions={
        <Link href={comparisonPath(serviceId, before, planId)} className={buttonClass()}>
          {texts.compare}
        </Link>
      }
    >
      <Loaded from={answer}>
        {({ plan }) => {
          if (!plan) return null;
          const { gained, lost, moved, change } = plan.comparison;
          return (
            <>
              <Figures
                figures={[
                  [texts.gained, formats.number(gained.length)],
                  [texts.lost, formats.number(lost.length)],
                  [texts.moved, formats.number(moved.length)],
                  [texts.time, formats.change(change.elapsedMinutes)],
                ]}
              />
              {lost.length > 0 && (
                <Notice tone="warning" title={texts.losers}>
                  <p>{named(lost)}</p>
                </Notice>
              )}
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
