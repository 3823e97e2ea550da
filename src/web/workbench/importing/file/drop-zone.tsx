import { FileCheck, FileUp } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useState, type ReactNode } from 'react';
import { useAction } from '../../../api/use-action';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import { buttonClass, Spinner } from '../../../ui/button';
import { classes } from '../../../ui/classes';
import { Problems } from '../../../ui/notice';
import styles from '../importing.module.css';
import { MEGABYTE, MOST_MEGABYTES, readUpload, type Upload } from './upload';

const useTexts = translated({
  en: {
    drop: 'Drop a file here',
    choose: 'Choose a file',
    another: 'Choose another file',
    tooLarge: (name: string, size: string) =>
      `${name} is ${size} MB, and the limit is ${MOST_MEGABYTES} MB. Save only the sheets and columns that you need.`,
    several: 'Drop one file at a time.',
    unreadable: (name: string) => `${name} cannot be read. It may be a folder, or in use.`,
  },
  nb: {
    drop: 'Slipp en fil her',
    choose: 'Velg en fil',
    another: 'Velg en annen fil',
    tooLarge: (name, size) =>
      `${name} er på ${size} MB, og grensen er ${MOST_MEGABYTES} MB. Lagre bare arkene og kolonnene du trenger.`,
    several: 'Slipp én fil om gangen.',
    unreadable: (name) => `${name} kan ikke leses. Den kan være en mappe, eller i bruk.`,
  },
});

interface DropZoneProps {
  /** What the file may be. */
  about: string;
  upload?: Upload;
  /** With nothing if a file is refused, so that the one before is not taken for it. */
  onChange: (upload?: Upload) => void;
}

export function DropZone({ about, upload, onChange }: DropZoneProps): ReactNode {
  const texts = useTexts();
  const { number } = useFormats();
  const inputId = useId();
  const reading = useAction();

  const take = (files: File[]): void =>
    void reading.run(async () => {
      const refuse = (message: string): { userErrors: { message: string }[] } => {
        onChange(undefined);
        return { userErrors: [{ message }] };
      };
      const [file, ...others] = files;
      if (!file) return undefined;
      if (others.length > 0) return refuse(texts.several);
      if (file.size > MOST_MEGABYTES * MEGABYTE) {
        return refuse(texts.tooLarge(file.name, number(Math.ceil(file.size / MEGABYTE))));
      }
      const read = await readUpload(file).catch(() => undefined);
      return read ? void onChange(read) : refuse(texts.unreadable(file.name));
    });
  const isDragging = useDroppedFiles(take);
  const Icon = upload ? FileCheck : FileUp;

  return (
    <div className="stack tight">
      <div className={classes(styles.zone, upload && styles.filled, isDragging && styles.dragging)}>
        {reading.isBusy ? <Spinner /> : <Icon size={28} strokeWidth={1.5} aria-hidden />}
        <p role="status">
          <strong>{upload?.file.name ?? texts.drop}</strong>
        </p>
        {!upload && <p className="muted">{about}</p>}
        <input
          id={inputId}
          type="file"
          className="unseen"
          onChange={({ target }) => {
            take([...(target.files ?? [])]);
            // Or else the same file, once corrected, could not be chosen again.
            target.value = '';
          }}
        />
        <label htmlFor={inputId} className={buttonClass(upload ? 'plain' : 'primary')}>
          {upload ? texts.another : texts.choose}
        </label>
      </div>
      <Problems problems={reading.problems} />
    </div>
  );
}

/**
 * Tells whether files are held over the window. All of it takes them, because the browser would
 * leave the page to open a file that missed the zone.
 */
function useDroppedFiles(onDrop: (files: File[]) => void): boolean {
  const [isDragging, setIsDragging] = useState(false);
  const drop = useEffectEvent(onDrop);
  useEffect(() => {
    const listening = new AbortController();
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsDragging(event.type === 'dragover' || event.relatedTarget !== null);
      if (event.type === 'drop') drop([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, follow, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return isDragging;
}
