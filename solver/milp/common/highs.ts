import highsPackage, { type Highs, type InitOptions } from 'highs';

export type { Highs };

// The package's types describe CommonJS, while its ES module exports the loader itself.
const load = highsPackage as unknown as (options: InitOptions) => Promise<Highs>;

/** Loads HiGHS, which then prints nothing: standard output belongs to the timetable. */
export function loadHighs(): Promise<Highs> {
  const ignore = (): void => undefined;
  return load({ print: ignore, printErr: ignore });
}
