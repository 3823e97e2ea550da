import { useEffect, useState, type ReactNode } from 'react';
import { announceChange } from '../../api/changes';
import { graphql, USER_ERROR } from '../../api/graphql';
import { send } from '../../api/request';
import { type Problem, useAction } from '../../api/use-action';
import { useData } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { useWording } from '../../reasons/wording';
import { Button } from '../../ui/button';
import { ConfirmButton } from '../../ui/confirm-button';
import { Field } from '../../ui/field';
import { Notice, Problems } from '../../ui/notice';
import { Card } from '../../ui/page';
import { useRights, useService } from '../shell/service';
import styles from './maps.module.css';
import { MAP_TYPES, useMapWords, useRoadMap } from './road-map';
import { uploadMap } from './upload';

const useTexts = translated({
  en: {
    title: 'Map',
    about:
      'With an OpenStreetMap extract of your region, every scenario of the service can have real times and kilometres. Geofabrik offers them free.',
    choose: 'Extract (.osm.pbf)',
    replace: 'A newer extract (.osm.pbf)',
    uploaded: (by: string, at: string) => `uploaded by ${by}, ${at}`,
    steps: { SENDING: 'Sending', QUEUED: 'Waiting for a worker', BUILDING: 'Reading the roads' },
    cancel: 'Cancel',
    failed: (name: string) => `${name} could not be used`,
    remove: 'Remove',
    question: 'Remove the map?',
    kept: 'Every season keeps its times and kilometres. New places get estimates.',
    removed: 'The map is removed.',
  },
  nb: {
    title: 'Kart',
    about:
      'Med et utsnitt av OpenStreetMap for området deres kan alle scenarioene i tjenesten få virkelige kjøretider og kilometer. Geofabrik tilbyr dem gratis.',
    choose: 'Utsnitt (.osm.pbf)',
    replace: 'Et nyere utsnitt (.osm.pbf)',
    uploaded: (by, at) => `lastet opp av ${by}, ${at}`,
    steps: { SENDING: 'Sender', QUEUED: 'Venter på en arbeidsprosess', BUILDING: 'Leser veiene' },
    cancel: 'Avbryt',
    failed: (name) => `${name} kunne ikke brukes`,
    remove: 'Fjern',
    question: 'Fjerne kartet?',
    kept: 'Alle sesonger beholder kjøretider og kilometer. Nye steder får anslag.',
    removed: 'Kartet er fjernet.',
  },
});

const UPLOAD = graphql(`
  query RoadMapUpload($id: ID!) {
    service(id: $id) {
      roadMapUpload {
        fileName
        state
        progress
        failure {
          reason
          values
          message
        }
      }
    }
  }
`);

const CANCEL = graphql(
  `
    mutation RoadMapCancel($serviceId: ID!) {
      payload: roadMapCancel(input: { serviceId: $serviceId }) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const DELETE = graphql(
  `
    mutation RoadMapDelete($serviceId: ID!) {
      payload: roadMapDelete(input: { serviceId: $serviceId }) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const LOOK_EVERY_MS = 1000;

/** The service's map, and the way to a new one. */
export function MapCard(): ReactNode {
  const texts = useTexts();
  const word = useWording();
  const { number, instant } = useFormats();
  const { credit } = useMapWords();
  const { id: serviceId, timeZone } = useService();
  const { plansEveryDepot } = useRights();
  const [action, cancelling] = [useAction(), useAction()];
  const map = useRoadMap(serviceId);
  const upload = useData(UPLOAD, { id: serviceId }, { changesWith: MAP_TYPES }).data?.service
    ?.roadMapUpload;
  const [sending, setSending] = useState<{ name: string; share: number; stop: () => void }>();
  const state = upload?.state === 'QUEUED' || upload?.state === 'BUILDING' ? upload.state : null;
  useEffect(() => {
    if (!state) return;
    const timer = setInterval(() => announceChange(['RoadMap']), LOOK_EVERY_MS);
    return () => {
      clearInterval(timer);
      announceChange(['RoadMap']);
    };
  }, [state]);

  const choose = (file: File): Promise<boolean> =>
    action.run(async () => {
      const stopping = new AbortController();
      const onProgress = (share: number): void =>
        setSending({ name: file.name, share, stop: () => stopping.abort() });
      onProgress(0);
      await uploadMap(serviceId, file, { signal: stopping.signal, onProgress }).finally(() =>
        setSending(undefined),
      );
      announceChange(['RoadMap']);
      return undefined;
    });
  const change = async (mutation: typeof CANCEL): Promise<{ userErrors: Problem[] }> =>
    (await send(mutation, { serviceId }, ['RoadMap'])).payload;
  const step = sending ? 'SENDING' : state;
  if (!map && !plansEveryDepot) return null;

  const remove = map && plansEveryDepot && (
    <ConfirmButton
      label={texts.remove}
      subject={map.fileName}
      question={texts.question}
      done={texts.removed}
      work={() => change(DELETE)}
    >
      <p>{texts.kept}</p>
    </ConfirmButton>
  );
  return (
    <Card title={texts.title} actions={remove}>
      {map ? (
        <p>
          <strong>{map.fileName}</strong>{' '}
          <span className="muted">
            {number(Math.max(0.1, map.bytes / 1e6))} MB,{' '}
            {texts.uploaded(map.createdBy, instant(map.createdAt, timeZone))}. {credit}.
          </span>
        </p>
      ) : (
        <p className="muted">{texts.about}</p>
      )}
      {step && (
        <div className="row">
          <span role="status">
            {texts.steps[step]}: {sending?.name ?? upload?.fileName}
          </span>
          <progress
            className={styles.progress}
            aria-label={texts.steps[step]}
            value={sending?.share ?? upload?.progress}
          />
          {plansEveryDepot && (
            <Button onClick={sending?.stop ?? (() => void cancelling.run(() => change(CANCEL)))}>
              {texts.cancel}
            </Button>
          )}
        </div>
      )}
      {!step && upload?.failure && action.problems.length === 0 && (
        <Notice tone="danger" title={texts.failed(upload.fileName)}>
          <p>{word(upload.failure)}</p>
        </Notice>
      )}
      <Problems problems={[...action.problems, ...(step ? cancelling.problems : [])]} />
      {!step && plansEveryDepot && (
        <Field label={map ? texts.replace : texts.choose}>
          <input
            type="file"
            accept=".pbf"
            onChange={({ target }) => {
              const [file] = target.files ?? [];
              if (file) void choose(file);
              target.value = '';
            }}
          />
        </Field>
      )}
    </Card>
  );
}
