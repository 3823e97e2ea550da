import type { ReactNode } from 'react';
import { FormDialog } from '../../../ui/dialog';
import { useEditorTexts } from './texts';

interface DiscardDialogProps {
  onDiscard: () => void;
  onClose: () => void;
}

export function DiscardDialog({ onDiscard, onClose }: DiscardDialogProps): ReactNode {
  const texts = useEditorTexts();
  return (
    <FormDialog
      title={texts.discardTitle}
      action={{ isBusy: false, problems: [] }}
      submitLabel={texts.discard}
      isDestructive
      onSubmit={onDiscard}
      onClose={onClose}
    >
      <p>{texts.discardAbout}</p>
    </FormDialog>
  );
}
