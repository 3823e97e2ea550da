import { Download as DownloadIcon } from 'lucide-react';
import { useId, useRef, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useAction } from '../../api/use-action';
import { useData, type Loadable } from '../../api/use-data';
import { translated } from '../../language/language';
import { Button, Spinner } from '../../ui/button';
import { Loaded } from '../../ui/loaded';
import { Problems } from '../../ui/notice';
import { toast } from '../../ui/toast';
import { useScenario } from '../shell/scenario';
import { DOWNLOAD, save, useKinds, type Download } from './download';
import styles from './downloads.module.css';

const useTexts = translated({
  en: { download: 'Download', saved: (name: string) => `${name} is downloaded.` },
  nb: { download: 'Last ned', saved: (name) => `${name} er lastet ned.` },
});

const OF_PLAN = graphql(
  `
    query PlanDownloads($id: ID!) {
      owner: plan(id: $id) {
        downloads {
          ...Download
        }
      }
    }
  `,
  [DOWNLOAD],
);

const OF_SCENARIO = graphql(
  `
    query ScenarioDownloads($id: ID!) {
      owner: scenario(id: $id) {
        downloads {
          ...Download
        }
      }
    }
  `,
  [DOWNLOAD],
);

export function PlanDownloads({ planId }: { planId: string }): ReactNode {
  return <LoadedDownloads from={useData(OF_PLAN, { id: planId }, { changesWith: ['Service'] })} />;
}

export function ScenarioDownloads(): ReactNode {
  const { id } = useScenario();
  return <LoadedDownloads from={useData(OF_SCENARIO, { id }, { changesWith: ['Scenario'] })} />;
}

/** The button is there at once, so that nothing beside it shifts. */
function LoadedDownloads(props: {
  from: Loadable<{ owner: { downloads: Download[] } | null }>;
}): ReactNode {
  return (
    <Downloads files={props.from.data?.owner?.downloads ?? []}>
      <Loaded from={props.from}>{() => null}</Loaded>
    </Downloads>
  );
}

/** A button with a menu of files. */
export function Downloads({
  files,
  children,
}: {
  files: Download[];
  children?: ReactNode;
}): ReactNode {
  const texts = useTexts();
  const order = Object.keys(useKinds());
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const sorted = [...files].sort(
    (one, other) => order.indexOf(one.kind) - order.indexOf(other.kind),
  );
  return (
    <>
      <Button icon={DownloadIcon} popoverTarget={id}>
        {texts.download}
      </Button>
      <div ref={menu} id={id} popover="auto" className={styles.menu}>
        <ul className="bare">
          {sorted.map((file) => (
            <FileLink key={file.url} file={file} onSaved={() => menu.current?.hidePopover()} />
          ))}
        </ul>
        {children}
      </div>
    </>
  );
}

function FileLink({ file, onSaved }: { file: Download; onSaved: () => void }): ReactNode {
  const texts = useTexts();
  const [name, about] = useKinds()[file.kind];
  const action = useAction();
  const fetchFile = async (): Promise<void> => {
    if (!(await action.run(() => save(file)))) return;
    toast(texts.saved(file.fileName));
    onSaved();
  };
  return (
    <li>
      <a
        href={file.url}
        className={styles.file}
        aria-busy={action.isBusy}
        onClick={(event) => {
          event.preventDefault();
          void fetchFile();
        }}
      >
        <span>
          <strong>{name}</strong>
          <br />
          <span className="muted small">{file.about ?? about}</span>
        </span>
        {action.isBusy && <Spinner />}
      </a>
      <Problems problems={action.problems} />
    </li>
  );
}
