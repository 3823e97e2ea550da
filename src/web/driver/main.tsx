import { createRoot } from 'react-dom/client';
import { addTexts } from '../reasons/wording';
import { CrashGuard } from '../ui/crash-guard';
import { DriverPage } from './driver-page';
import { startSyncing } from './sync';
import '../ui/base.css';
import '../ui/phone.css';

addTexts(
  import.meta.glob('../reasons/texts/{database,delivery,document,general}.ts', {
    eager: true,
    import: 'default',
  }),
);

// A browser has service workers only over HTTPS. Without one, the page works while it stays open.
if ('serviceWorker' in navigator)
  navigator.serviceWorker.register('/driver/offline.js').catch(() => undefined);
startSyncing();

createRoot(document.getElementById('root') as HTMLElement).render(
  <CrashGuard>
    <DriverPage />
  </CrashGuard>,
);
