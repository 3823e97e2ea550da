import { createHash } from 'node:crypto';
import type { Response } from 'express';
import { LRUCache } from 'lru-cache';
import { todayIn } from '../../dates.js';
import type { ExportedFile } from '../../planning/exporting/catalogue.js';
import type { Archive } from '../../planning/timetable/archive.js';

const MAX_KEPT_BYTES = 64_000_000;

type TaggedFile = ExportedFile & { etag?: string };
type Write = () => Promise<ExportedFile>;

/**
 * Calendar programs ask for the same file all day, so each is written once for as long as the
 * timetable, the service and the date stay the same. Requests that arrive together share the work.
 */
export function keptFiles(): (of: Archive, order: unknown, write: Write) => Promise<TaggedFile> {
  const files = new LRUCache<string, TaggedFile, Write>({
    maxSize: MAX_KEPT_BYTES,
    sizeCalculation: ({ bytes }, key) => bytes.length + key.length,
    // A file that is pushed out while it is being written is still owed to whoever asked.
    ignoreFetchAbort: true,
    fetchMethod: async (_key, _stale, { context: write }) => {
      const file = await write();
      // From the content, so that it tells the public of no change to a private lender.
      return { ...file, etag: `"${createHash('sha256').update(file.bytes).digest('base64url')}"` };
    },
  });
  return ({ service: { id, version, timetableRevision, timeZone } }, order, write) => {
    const key = JSON.stringify([id, version, timetableRevision, todayIn(timeZone), order]);
    return files.forceFetch(key, { context: write });
  };
}

export function sendFile(
  response: Response,
  { fileName, mediaType, bytes, etag }: TaggedFile,
): void {
  if (etag) response.set('ETag', etag);
  // Express would send it all again to a request that also says `no-cache`, as `fetch` does.
  if (etag && response.req.get('If-None-Match')?.includes(etag)) {
    response.status(304).end();
    return;
  }
  // `fileNameOf` leaves nothing but letters, digits, hyphens and a dot.
  const plainName = fileName.replace(/[^\w.-]/gu, '_');
  const place = mediaType === 'application/pdf' ? 'inline' : 'attachment';
  response
    .set({
      'Content-Type': mediaType,
      'Content-Disposition': `${place}; filename="${plainName}"; filename*=UTF-8''${encodeURIComponent(fileName)}`,
    })
    .send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}
