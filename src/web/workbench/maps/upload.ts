import { type ApiError, failureOf } from '../../api/failure';

/** Sends a map, which `fetch` cannot tell the progress of. Throws a `RequestFailure`. */
export function uploadMap(
  serviceId: string,
  file: File,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (share: number) => void },
): Promise<void> {
  const request = new XMLHttpRequest();
  request.open('POST', `/maps/${serviceId}?name=${encodeURIComponent(file.name)}`);
  request.responseType = 'json';
  request.upload.addEventListener('progress', ({ loaded }) => onProgress(loaded / file.size));
  signal.addEventListener('abort', () => request.abort());
  return new Promise((resolve, reject) => {
    request.addEventListener('loadend', () => {
      if (request.status === 202 || signal.aborted) return resolve();
      const { errors } = (request.response ?? {}) as { errors?: ApiError[] };
      // A proxy that refuses the size answers in its own way.
      const tooLarge = { message: '', extensions: { code: 'TOO_LARGE' } };
      reject(failureOf(errors ?? (request.status === 413 ? [tooLarge] : [])));
    });
    request.send(file);
  });
}
