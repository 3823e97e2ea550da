// The service worker. It keeps the page's files, so that the page opens with no signal.
// It must import nothing, since not every browser takes a module as a worker.

/** The pages are compiled with the types of a window, which lack those of a worker. */
interface WorkerEvent extends Event {
  request: Request;
  waitUntil: (work: Promise<unknown>) => void;
  respondWith: (response: Promise<Response>) => void;
}

const worker = self as unknown as {
  addEventListener: (type: string, listener: (event: WorkerEvent) => void) => void;
  skipWaiting: () => Promise<void>;
};

const CACHE = 'bokbuss-driver';
const PAGE = '/driver/';

const filesOf = (html: string): string[] =>
  [...html.matchAll(/(?:src|href)="(\/[^"]+)"/g)].map(([, path]) => path);

/** The page is stored last, so that a stored page always has all its files. */
async function refresh(): Promise<void> {
  const page = await fetch(PAGE, { cache: 'no-cache' });
  // A proxy's error or sign-in page must not take the place of ours.
  if (!page.ok || page.redirected) throw new Error(`${PAGE} answered ${page.status}.`);
  const cache = await caches.open(CACHE);
  const files = filesOf(await page.clone().text());
  // The page that is open now may still be loading the files that it names.
  const inUse = filesOf((await (await cache.match(PAGE))?.text()) ?? '');
  await cache.addAll([...new Set(files)].filter((file) => !inUse.includes(file)));
  await cache.put(PAGE, page);
  for (const request of await cache.keys()) {
    const { pathname } = new URL(request.url);
    if (![PAGE, ...files, ...inUse].includes(pathname)) await cache.delete(request);
  }
}

worker.addEventListener('install', (event) =>
  event.waitUntil(refresh().then(() => worker.skipWaiting())),
);

// What is stored comes first, since a weak signal can keep a request waiting for minutes.
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const isPage = request.mode === 'navigate' && new URL(request.url).pathname === PAGE;
  const stored = caches.match(isPage ? PAGE : request, { cacheName: CACHE, ignoreVary: true });
  event.respondWith(stored.then((response) => response ?? fetch(request)));
  if (isPage) event.waitUntil(refresh().catch(() => undefined));
});
