/** The server's limit, as docs/limits.md states it. */
export const MOST_MEGABYTES = 50;
export const MEGABYTE = 1_000_000;

/** A file as it was when it was chosen. The browser refuses to read one that was saved since. */
export interface Upload {
  /** Tells it from the same file chosen again. */
  id: number;
  /** For the API's `FileInput`. */
  file: { name: string; base64: string };
  bytes: Uint8Array;
}

let lastId = 0;

export async function readUpload(file: File): Promise<Upload> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error ?? new Error());
    reader.readAsDataURL(new Blob([bytes]));
  });
  return { id: ++lastId, file: { name: file.name, base64: address.split(',')[1] ?? '' }, bytes };
}

/** An xlsx file is a zip archive. */
export const hasSheets = ({ bytes }: Upload): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** As Windows saves text: UTF-8, UTF-16 with its mark, or else Windows-1252. */
export function textOf(bytes: Uint8Array): string {
  const marked = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
