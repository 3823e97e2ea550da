import { Component, type ReactNode } from 'react';
import { translated } from '../language/language';
import { Button } from './button';
import { Notice } from './notice';

const useTexts = translated({
  en: { title: 'This page could not be shown', reload: 'Reload' },
  nb: { title: 'Siden kunne ikke vises', reload: 'Last inn på nytt' },
});

function Crash({ error }: { error: Error }): ReactNode {
  const texts = useTexts();
  const reload = <Button onClick={() => location.reload()}>{texts.reload}</Button>;
  return (
    <Notice tone="danger" title={texts.title} actions={reload}>
      <p lang="en">{error.message}</p>
    </Notice>
  );
}

/** Keeps a fault in one part from blanking the whole page. */
export class CrashGuard extends Component<{ children: ReactNode }, { error?: Error }> {
  state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  render(): ReactNode {
    return this.state.error ? <Crash error={this.state.error} /> : this.props.children;
  }
}
