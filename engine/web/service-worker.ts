// Keeps an installed game's files, so that it starts with no network. The site is asked first, which is how a new
// export takes over at the very next start. The game is one file, so it is never part old and part new.

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  registration: { scope: string };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "fetch", listener: (event: WorkerEvent) => void): void;
};

/** The export's files, the page first. The exporter fills this in. */
declare const FILES: string[];

/** On a slow network the kept game starts after this long, while the download goes on for the next start. */
const PATIENCE_MILLISECONDS = 3000;

const folder = self.registration.scope;

/** A site's caches are shared by all its folders. */
const cacheName = `tortuga:${folder}`;

async function download(name: string): Promise<Response> {
  const response = await fetch(folder + name, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${name} could not be had: ${response.status}`);

  // A copy, since some sites redirect index.html, and a browser refuses a redirected response as a page.
  return new Response(await response.blob());
}

async function keep(name: string, response: Response): Promise<void> {
  await (await caches.open(cacheName)).put(folder + name, response);
}

async function newest(name: string, event: WorkerEvent): Promise<Response> {
  // A game that has been played is kept, so the next start never goes back to an older one.
  const fresh = download(name).then(async (response) => {
    await keep(name, response.clone()).catch(() => {});
    return response;
  });
  event.waitUntil(fresh.catch(() => {}));

  const kept = await caches.match(folder + name, { cacheName });
  if (!kept) return fresh.catch(() => fetch(event.request));

  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

self.addEventListener("install", (event) => {
  const keepAll = Promise.all(FILES.map(async (name) => keep(name, await download(name))));
  event.waitUntil(keepAll.then(() => self.skipWaiting()));
});

self.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const name = address === folder ? FILES[0] : FILES.find((file) => address === folder + file);
  if (name && event.request.method === "GET") event.respondWith(newest(name, event));
});

export {};
