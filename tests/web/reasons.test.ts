import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { QUESTION_CODES } from '../../src/files/table/questions.js';
import { rangeCheck, referenceCheck, textCheck } from '../../src/planning/checks.js';
import { notFound } from '../../src/planning/refusal.js';
import { wordingIn, type Cause } from '../../src/web/reasons/compose.js';
import type { ReasonTexts } from '../../src/web/reasons/translate.js';
import { rowsNamed } from '../../src/words.js';

const TEXTS = 'src/web/reasons/texts';
const source = (path: string): string => readFileSync(path, 'utf8');
const load = (path: string): Promise<Record<string, unknown>> => import(resolve(path));

const declaringFiles = ['src', 'solver']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => join(root, `${name}`)))
  .filter((path) => path.endsWith('.ts') && source(path).includes('= defineReasons('));

const declared: string[] = [];
for (const path of declaringFiles) {
  for (const exported of Object.values(await load(path))) {
    const entries = Object.entries(exported ?? {});
    const isCode = ([name, value]: [string, unknown]): boolean =>
      /^[A-Z][A-Z\d_]+$/.test(name) && typeof value === 'function';
    if (entries.every(isCode)) declared.push(...entries.map(([code]) => code));
  }
}

const texts: ReasonTexts = {};
for (const name of readdirSync(TEXTS))
  Object.assign(texts, (await load(join(TEXTS, name))).default);

describe('the texts of reasons', () => {
  test('cover every declared code', () => {
    expect(declared).toContain('OUT_OF_RANGE');
    expect(declared.filter((code) => !(code in texts))).toEqual([]);
  });

  test('are all for a declared code', () => {
    expect(Object.keys(texts).filter((code) => !declared.includes(code))).toEqual([]);
  });

  const templates = Object.entries(texts).flatMap(([code, { en, nb }]) =>
    en.template === undefined ? [] : [{ code, en: en.template, nb: nb.template ?? '' }],
  );
  const gapsIn = (template: string): string[] =>
    [...new Set([...template.matchAll(/\{(\w+)/g)].map(([, name]) => name))].sort();

  test('name the same values in both languages', () => {
    expect(templates.length).toBeGreaterThan(300);
    expect(
      templates.filter(
        ({ code, en, nb }) => code !== 'TERM' && `${gapsIn(en)}` !== `${gapsIn(nb)}`,
      ),
    ).toEqual([]);
  });

  test('show no name of the API, no flag and no setting', () => {
    const apiName = /\b[a-z]+[A-Z][a-z]\w*|\b[A-Z]+_[A-Z_]+|(^|\s)--[a-z]/;
    const words = (template: string): string => template.replace(/\{\w+/g, '');
    expect(templates.filter(({ en, nb }) => apiName.test(words(`${en} ${nb}`)))).toEqual([]);
  });

  test('include every question of an import', () => {
    expect(QUESTION_CODES.filter((code) => !declared.includes(code))).toEqual([]);
  });

  test('bring no package or Node module into the pages', () => {
    const files = new Set(declaringFiles);
    const packages: string[] = [];
    for (const path of files) {
      for (const [, name] of source(path).matchAll(/^(?:import|export|\}).* from '(.+)';$/gm)) {
        if (name.startsWith('.')) files.add(join(dirname(path), name.replace(/\.js$/, '.ts')));
        else packages.push(`${path} imports ${name}`);
      }
    }
    expect(packages).toEqual([]);
  });
});

describe('wording', () => {
  const [en, nb] = (['en', 'nb'] as const).map((one) => wordingIn(one, {} as never, texts));
  const tooLong = rangeCheck('durationMinutes', 900, 1, 600) as Cause;

  test("puts a field's label in place of its name in the API", () => {
    expect(en(tooLong)).toBe('Length of a visit must be from 1 to 600 (found 900).');
    expect(nb(tooLong)).toBe('Besøkstid må være fra 1 til 600 (fant 900).');
  });

  test('names no field beside the field, or where it knows no label', () => {
    expect(nb(tooLong, { label: null })).toBe('Må være fra 1 til 600 (fant 900).');
    expect(en(textCheck('someNewField', ' ') as Cause)).toBe('Must not be blank.');
  });

  test('shows no id', () => {
    expect(en(referenceCheck('depotId', 'd-17', []) as Cause)).toBe(
      'Depot is not in this scenario.',
    );
    expect(nb(notFound('planId', 'plan', 'p-17').errors[0] as Cause)).not.toContain('p-17');
  });

  test('words a reason within a reason', () => {
    const rows = rowsNamed([2, 3]);
    const formats = { list: (items: string[]) => items.join(' og '), number: String } as never;
    const cause = { reason: 'TIMES_ARE_AFTERNOON', values: { rows }, message: '' };
    expect(wordingIn('nb', formats, texts)(cause)).toMatch(/ettermiddag: radene 2 og 3\.$/);
  });

  test('keeps the message of a code that it does not know', () => {
    expect(nb({ reason: 'FROM_A_LATER_VERSION', message: 'It rained.' })).toBe('It rained.');
  });
});
