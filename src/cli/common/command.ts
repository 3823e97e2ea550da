import { parseArgs, type ParseArgsConfig } from 'node:util';

export const ExitStatus = { done: 0, failed: 1, badInput: 2 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

export interface Command {
  /** What `--help` prints. Its first paragraph, the usage, also follows a `UsageError`. */
  help: string;
  run: (args: string[]) => Promise<ExitStatus>;
  /** The command that its first argument names, which then runs instead. */
  subcommand?: (name: string) => Promise<Command | undefined>;
}

/** Ends a command with a message for its user. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: ExitStatus = ExitStatus.badInput,
  ) {
    super(message);
  }
}

export class UsageError extends CommandError {}

type Flags = NonNullable<ParseArgsConfig['options']>;
type Arguments<Known extends Flags> = ReturnType<
  typeof parseArgs<{ options: Known; allowPositionals: true }>
>;

/** Reads the flags, and exactly the positional arguments that are named. */
export function readArguments<const Known extends Flags>(
  args: string[],
  positionalNames: string[],
  options: Known,
): Arguments<Known> {
  const { tokens } = parseArgs({ args, options: options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = token.rawName;
    if (!Object.hasOwn(options, token.name)) throw new UsageError(`there is no flag ${flag}.`);
    const needsValue = options[token.name].type === 'string';
    if (needsValue && (!token.value || (!token.inlineValue && token.value.startsWith('--')))) {
      throw new UsageError(`${flag} needs a value.`);
    }
    if (!needsValue && token.value !== undefined) throw new UsageError(`${flag} takes no value.`);
  }

  // Strict parsing would refuse "--seed -1" in words that do not help.
  const parsed = parseArgs({ args, options, strict: false });
  const [missing] = positionalNames.slice(parsed.positionals.length);
  const extra = parsed.positionals.at(positionalNames.length);
  if (missing) throw new UsageError(`${missing} is missing.`);
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many.`);
  return parsed;
}

export function wholeNumberFlag(
  flag: string,
  text: string | undefined,
  min: number,
  max = Number.MAX_SAFE_INTEGER,
): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (/^\d+$/.test(text) && min <= value && value <= max) return value;
  const range = value > max || max < Number.MAX_SAFE_INTEGER ? `${min} to ${max}` : `${min} up`;
  throw new UsageError(`${flag} must be a whole number from ${range}, not "${text}".`);
}

const MAX_THREADS = 256;

export const threadsFlag = (text: string | undefined): number | undefined =>
  wholeNumberFlag('--threads', text, 1, MAX_THREADS);

/** Node's timers reach no further than 2³¹ milliseconds. */
const MAX_SECONDS = 2_000_000;

export function secondsFlag(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (/^\d*\.?\d+$/.test(text) && value > 0 && value <= MAX_SECONDS) return value;
  const range = value > MAX_SECONDS ? `up to ${MAX_SECONDS}` : 'above 0, such as 30 or 0.5';
  throw new UsageError(`${flag} must be a number of seconds ${range}, not "${text}".`);
}
