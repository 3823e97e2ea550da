import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { useData } from '../../api/use-data';
import { counted, translated } from '../../language/language';
import { ConfirmButton } from '../../ui/confirm-button';
import { Loaded } from '../../ui/loaded';
import { Card, Page } from '../../ui/page';
import { useRights, useService } from '../shell/service';
import { SettingsForm } from './settings-form';

const useTexts = translated({
  en: {
    title: 'Settings',
    readOnly: 'Only an administrator can change these.',
    deleting: 'Delete the service',
    published: 'It has published a cycle, so it stays for its auditors.',
    inUse: (count: number) => `Delete its ${counted(count, 'scenario', 'scenarios')} first.`,
    effect: 'Its members lose their access to it. This cannot be undone.',
    delete: 'Delete',
    question: (name: string) => `Delete ${name}?`,
    deleted: (name: string) => `${name} is deleted.`,
  },
  nb: {
    title: 'Innstillinger',
    readOnly: 'Bare en administrator kan endre disse.',
    deleting: 'Slett tjenesten',
    published: 'Den har publisert en syklus, og blir derfor stående av hensyn til revisjonen.',
    inUse: (count) => `Den har ${counted(count, 'scenario', 'scenarioer')} som må slettes først.`,
    effect: 'Medlemmene mister tilgangen til den. Dette kan ikke angres.',
    delete: 'Slett',
    question: (name) => `Vil du slette ${name}?`,
    deleted: (name) => `${name} er slettet.`,
  },
});

const USES = graphql(`
  query UsesOfService($id: ID!) {
    service(id: $id) {
      scenarios(first: 0) {
        totalCount
      }
      cycles(first: 0) {
        totalCount
      }
    }
  }
`);

const DELETE = graphql(
  `
    mutation ServiceDelete($input: ServiceDeleteInput!) {
      serviceDelete(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export function SettingsPage(): ReactNode {
  const texts = useTexts();
  const { administers } = useRights();
  return (
    <Page title={texts.title} about={!administers && texts.readOnly} width="narrow">
      <Card>
        <SettingsForm />
      </Card>
      {administers && (
        <Card title={texts.deleting}>
          <Deletion />
        </Card>
      )}
    </Page>
  );
}

function Deletion(): ReactNode {
  const texts = useTexts();
  const { id, name, version } = useService();
  const [, navigate] = useLocation();
  const uses = useData(USES, { id });
  const service = uses.data?.service;
  if (!service) return <Loaded from={uses}>{() => null}</Loaded>;
  if (service.cycles.totalCount > 0) return <p>{texts.published}</p>;
  if (service.scenarios.totalCount > 0) return <p>{texts.inUse(service.scenarios.totalCount)}</p>;
  return (
    <div className="row apart">
      <p>{texts.effect}</p>
      <ConfirmButton
        look="danger"
        label={texts.delete}
        subject={name}
        question={texts.question(name)}
        done={texts.deleted(name)}
        work={async () => {
          const input = { serviceId: id, expectedVersion: version };
          const { serviceDelete: payload } = await send(DELETE, { input });
          if (payload.userErrors.length === 0) navigate('~/');
          return payload;
        }}
      >
        <p>{texts.effect}</p>
      </ConfirmButton>
    </div>
  );
}
