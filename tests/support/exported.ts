import { parse } from 'csv-parse/sync';
import ICAL from 'ical.js';
import { extractText } from 'unpdf';

/** The text of each page, with accents on their letters and white space as single spaces. */
export async function pagesOf(bytes: Uint8Array): Promise<string[]> {
  const { text } = await extractText(new Uint8Array(bytes));
  return text.map((page) => page.normalize('NFC').replace(/\s+/g, ' '));
}

export const rowsOf = (bytes: Uint8Array) =>
  parse(Buffer.from(bytes), { bom: true, columns: true });

export const calendarOf = (bytes: Uint8Array) =>
  new ICAL.Component(ICAL.parse(Buffer.from(bytes).toString()));

export function eventsOf(bytes: Uint8Array) {
  return calendarOf(bytes)
    .getAllSubcomponents('vevent')
    .map((component) => {
      const { uid, sequence, summary, description, location, startDate, endDate } = new ICAL.Event(
        component,
      );
      const [start, end] = [startDate, endDate].map((time) => time.toJSDate().toISOString());
      const status = component.getFirstPropertyValue('status');
      return { uid, sequence, summary, description, location, start, end, status };
    });
}

/** Gets files from a server, with a token or none. */
export function downloaderOf(url: string, token?: string) {
  const get = (path: string, headers = {}) =>
    fetch(url + path, {
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
  const bytes = async (path: string) => {
    const response = await get(path);
    const body = Buffer.from(await response.arrayBuffer());
    expect(response.ok ? 'ok' : `${path}: ${body}`).toBe('ok');
    return body;
  };
  /** The status and message of a request that must fail. */
  const refusal = async (path: string) => {
    const response = await get(path);
    return `${response.status} ${(await response.json()).errors[0].message}`;
  };
  return { get, bytes, refusal };
}
