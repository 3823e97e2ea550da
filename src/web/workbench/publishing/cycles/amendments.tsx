import type { ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { ask, everyPage } from '../../../api/request';
import { useLoad } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { Loaded } from '../../../ui/loaded';
import { AMENDMENT, AmendmentLine, type Amendment } from '../amendment';
import { usePublishedNames } from '../published-names';

const SHOWN_AT_FIRST = 5;

const useTexts = translated({
  en: { none: 'None', earlier: (count: number) => `${count} earlier` },
  nb: { none: 'Ingen', earlier: (count) => `${count} tidligere` },
});

const AMENDMENTS = graphql(
  `
    query CycleAmendments($id: ID!, $after: String) {
      cycle(id: $id) {
        amendments(after: $after) {
          nodes {
            ...Amendment
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [AMENDMENT],
);

/** The newest first. */
export function Amendments({ cycleId: id }: { cycleId: string }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const names = usePublishedNames([id]).data;
  const amendments = useLoad(id, async () => {
    const all = await everyPage(
      async (after) => (await ask(AMENDMENTS, { id, after })).cycle?.amendments,
    );
    return all.reverse();
  });
  const nameOf = ({ lenderKey, runKey }: Amendment): string | null =>
    lenderKey
      ? (names?.lender.get(lenderKey) ?? lenderKey)
      : (names?.run.get(runKey ?? '') ?? runKey);
  const list = (some: Amendment[]): ReactNode => (
    <ul className="bare stack tight">
      {some.map((amendment) => (
        <li key={amendment.id}>
          {amendment.plannedDate && (
            <strong>
              {nameOf(amendment)}, {formats.date(amendment.plannedDate)}
            </strong>
          )}
          <AmendmentLine amendment={amendment} />
        </li>
      ))}
    </ul>
  );
  return (
    <Loaded from={amendments}>
      {(all) => (
        <div className="stack tight">
          {all.length === 0 ? texts.none : list(all.slice(0, SHOWN_AT_FIRST))}
          {all.length > SHOWN_AT_FIRST && (
            <details>
              <summary>{texts.earlier(all.length - SHOWN_AT_FIRST)}</summary>
              {list(all.slice(SHOWN_AT_FIRST))}
            </details>
          )}
        </div>
      )}
    </Loaded>
  );
}
