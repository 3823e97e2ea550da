import { languageOf } from '../../files/language.js';
import { exportTemplate } from '../importing/sheets/export.js';
import { exportFile, type ExportedFile } from './catalogue.js';
import type { GivenOptions } from './options.js';

/** By language. It holds nobody's data and never changes, so anyone may have it at no cost. */
const templates = new Map<string, Uint8Array>();

export async function writeTemplate(locale: string): Promise<Uint8Array> {
  const language = languageOf(locale);
  const template = templates.get(language) ?? (await exportTemplate(language));
  templates.set(language, template);
  return template;
}

/** For someone who has no service yet. */
export const exportLoneTemplate = (options: GivenOptions): Promise<ExportedFile> =>
  exportFile(
    { TEMPLATE: { takes: ['locale'], write: (_, { locale = 'en' }) => writeTemplate(locale) } },
    { label: { words: ['bokbuss'] } },
    'TEMPLATE',
    options,
  );
