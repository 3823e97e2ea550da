import type { ReactNode } from 'react';
import { graphql } from '../../../api/graphql';
import { useData } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { Worded } from '../../../reasons/worded';
import { Loaded } from '../../../ui/loaded';
import { DOWNLOAD } from '../../downloads/download';
import { Downloads } from '../../downloads/downloads';
import { useFleet } from '../../people/standing';
import { useRights, useService } from '../../shell/service';
import type { Cycle } from '../cycle';
import styles from '../publishing.module.css';
import { Amendments } from './amendments';
import { ChangedStops } from './changed-stops';
import { Withdraw } from './withdraw';

const useTexts = translated({
  en: {
    published: 'Published',
    replaces: (sequence: number) => `to replace cycle ${sequence}`,
    continues: (sequence: number) => `to continue cycle ${sequence}`,
    accepted: 'Accepted breaches',
    breaches: (count: number) =>
      `The printed times break the rules in ${counted(count, 'place', 'places')}`,
    signOffs: 'Sign-offs',
    standIn: 'standing in as administrator',
    season: 'Season',
    estimated: 'travel times estimated from coordinates',
    hash: 'Fingerprint',
    hashAbout:
      'A SHA-256 hash of this cycle and those before it. Keep a copy, to prove later that none has changed.',
    amendments: 'Amendments',
    changed: 'Changed stops',
  },
  nb: {
    published: 'Publisert',
    replaces: (sequence) => `som erstatning for syklus ${sequence}`,
    continues: (sequence) => `som fortsettelse av syklus ${sequence}`,
    accepted: 'Godtatte regelbrudd',
    breaches: (count) => `De trykte tidene bryter reglene ${counted(count, 'sted', 'steder')}`,
    signOffs: 'Godkjenninger',
    standIn: 'som administrator, på vegne av basen',
    season: 'Sesong',
    estimated: 'kjøretider anslått ut fra koordinater',
    hash: 'Fingeravtrykk',
    hashAbout:
      'En SHA-256-sum av denne syklusen og de foregående. Ta vare på den, så kan du senere vise at ingen er endret.',
    amendments: 'Endringer',
    changed: 'Endrede stopp',
  },
});

const RECORD = graphql(
  `
    query CycleRecord($id: ID!) {
      cycle(id: $id) {
        actorName
        publishedAt
        season
        travelIsEstimated
        hash
        downloads {
          ...Download
        }
        supersedes {
          sequence
        }
        continues {
          sequence
        }
        acceptedViolations {
          reason
          values
          message
        }
        signOffs {
          depotKey
          actorName
          signedAt
          byPublishing
        }
      }
    }
  `,
  [DOWNLOAD],
);

/** @param children Links, to stand among its buttons. */
export function CycleRecord({ cycle, children }: { cycle: Cycle; children: ReactNode }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const { timeZone } = useService();
  const { plansFor } = useRights();
  const depots = useFleet().data?.depots;
  const answer = useData(RECORD, { id: cycle.id });
  const deed = (name: string, instant: string, remark?: string | false | null): string =>
    [name, formats.instant(instant, timeZone), remark].filter(Boolean).join(', ');
  return (
    <Loaded from={answer}>
      {({ cycle: record }) => {
        if (!record) return null;
        const { actorName, publishedAt, supersedes, continues, signOffs, acceptedViolations } =
          record;
        const purposes = [
          continues && texts.continues(continues.sequence),
          supersedes && texts.replaces(supersedes.sequence),
        ];
        const letters = record.downloads.find(({ kind }) => kind === 'LETTERS');
        const mayWithdraw = signOffs.every(({ depotKey }) => plansFor(depotKey));
        return (
          <>
            <dl className={styles.facts}>
              <dt>{texts.published}</dt>
              <dd>{deed(actorName, publishedAt, purposes.filter(Boolean).join(', '))}</dd>
              <dt>{texts.signOffs}</dt>
              <dd>
                {signOffs.map(({ depotKey, signedAt, byPublishing, ...signer }) => (
                  <p key={depotKey}>
                    <strong>{depots?.get(depotKey) ?? depotKey}</strong>:{' '}
                    {deed(signer.actorName, signedAt, byPublishing && texts.standIn)}
                  </p>
                ))}
              </dd>
              <dt>{texts.season}</dt>
              <dd>
                {record.season}
                {record.travelIsEstimated && `, ${texts.estimated}`}
              </dd>
              {acceptedViolations.length > 0 && (
                <>
                  <dt>{texts.accepted}</dt>
                  <dd>
                    <details>
                      <summary>{texts.breaches(acceptedViolations.length)}</summary>
                      {acceptedViolations.map((violation, index) => (
                        <p key={index}>
                          <Worded cause={violation} />
                        </p>
                      ))}
                    </details>
                  </dd>
                </>
              )}
              {letters && (
                <>
                  <dt>{texts.changed}</dt>
                  <dd>
                    <ChangedStops cycleId={cycle.id} letters={letters} />
                  </dd>
                </>
              )}
              <dt>{texts.hash}</dt>
              <dd>
                <code>{record.hash}</code>
                <p className="muted small">{texts.hashAbout}</p>
              </dd>
              <dt>{texts.amendments}</dt>
              <dd>
                <Amendments cycleId={cycle.id} />
              </dd>
            </dl>
            <div className="row">
              {children}
              <Downloads files={record.downloads} />
              {cycle.state === 'UPCOMING' && mayWithdraw && <Withdraw cycle={cycle} />}
            </div>
          </>
        );
      }}
    </Loaded>
  );
}
