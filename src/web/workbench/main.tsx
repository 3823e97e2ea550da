import '@fontsource-variable/inter/wght.css';
import { addTexts } from '../reasons/wording';
import '../ui/base.css';
import { createRoot } from 'react-dom/client';
import { CrashGuard } from '../ui/crash-guard';
import { Toasts } from '../ui/toast';
import { App } from './app';
import { followSignInLink } from './session/session';

addTexts(import.meta.glob('../reasons/texts/*.ts', { eager: true, import: 'default' }));

const linkFailure = await followSignInLink();
createRoot(document.getElementById('root') as HTMLElement).render(
  <CrashGuard>
    <App linkFailure={linkFailure} />
    <Toasts />
  </CrashGuard>,
);
