import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { translated } from '../../../language/language';
import { IconButton } from '../../../ui/button';
import type { Editing } from './use-editing';

const useTexts = translated({
  en: { undo: 'Undo', redo: 'Redo' },
  nb: { undo: 'Angre', redo: 'Gjør om' },
});

export function UndoButtons({ editing: { undo, redo } }: { editing: Editing }): ReactNode {
  const texts = useTexts();
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isTyping = (event.target as Element).closest('input, textarea, dialog');
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)?.run();
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  const label = (verb: string, step: Editing['undo']): string =>
    step ? `${verb}: ${step.label}` : verb;
  return (
    <>
      <IconButton
        icon={Undo2}
        label={label(texts.undo, undo)}
        disabled={!undo}
        onClick={undo?.run}
      />
      <IconButton
        icon={Redo2}
        label={label(texts.redo, redo)}
        disabled={!redo}
        onClick={redo?.run}
      />
    </>
  );
}
