import { Script } from 'node:vm';
import { Random } from '../../solver/model/random.js';

/** `FUZZ_TIMES=100` tries that many times the cases. */
const TIMES = Number(process.env.FUZZ_TIMES ?? 1);
/** A case takes milliseconds. This only tells a hang from a busy machine. */
const HANG_MS = 60_000;

/** A runaway loop or regular expression never yields, so only a script's time-out can end it. */
const guarded = new Script('run()');

/** Tries seeded inputs. A failure names its seed and input. */
export function fuzz<Input>(
  cases: number,
  make: (random: Random) => Input,
  attempt: (input: Input) => void,
) {
  for (let first = 0; first < cases * TIMES; first += 100) {
    let [seed, input]: [number, Input?] = [first];
    const run = () => {
      for (; seed < first + 100; seed++) attempt((input = make(new Random(seed))));
    };
    try {
      guarded.runInNewContext({ run }, { timeout: HANG_MS });
    } catch (cause) {
      throw new Error(`Seed ${seed}, ${JSON.stringify(input)?.slice(0, 300)}: ${cause.message}`, {
        cause,
      });
    }
  }
}

/** What a reader gives, or undefined if it refuses in its own way. Any other error is a crash. */
export function unlessRefused<Value>(read: () => Value, refusal: new (...args) => Error) {
  try {
    return read();
  } catch (error) {
    if (error instanceof refusal && error.message !== '') return undefined;
    throw error;
  }
}

const ODD_TEXT = [
  ...' \t\n\0\u00a0\u202e.,:;/-+=e09',
  '\ud800',
  '٣',
  'İ',
  '😀',
  '__proto__',
  'constructor',
  '1e999',
  '-0',
  '99999999999999999999',
];

/** One of the samples, with a few pieces cut, added, spliced in or repeated at length. */
export function damagedText(random: Random, samples: string[]) {
  let text = random.pick(samples);
  for (let left = random.below(4); left > 0; left--) {
    const [from, other] = [random.below(text.length + 1), random.pick(samples)];
    const to = from + random.below(5);
    const piece = random.chance(0.03)
      ? (text.slice(from, to) || random.pick(ODD_TEXT)).repeat(3000)
      : random.pick([
          '',
          `${random.below(100)}`,
          random.pick(ODD_TEXT),
          other.slice(random.below(other.length)),
        ]);
    text = text.slice(0, from) + piece + text.slice(random.chance(0.5) ? from : to);
  }
  return text;
}

const ODD_VALUES = [
  null,
  true,
  0,
  1,
  2,
  7,
  8,
  52,
  -1,
  0.5,
  1e6,
  1e9,
  2 ** 31 - 1,
  2 ** 53,
  1e308,
  '',
  '1',
  '__proto__',
  'toString',
  '\ud800',
  [],
  [[]],
  [null],
  [0, 0],
  {},
  { length: 1e9 },
  { toString: null },
];

/** A copy of a file's JSON, with a few values replaced, removed, repeated or moved. */
export function damagedJson(random: Random, json: unknown) {
  const copyOf = (value: unknown) => JSON.parse(JSON.stringify(value ?? null));
  const root = { file: copyOf(json) };
  const somewhere = () => {
    let [holder, key] = [root, 'file'];
    while (typeof holder[key] === 'object' && Object.keys(holder[key] ?? {}).length > 0) {
      if (random.chance(holder === root ? 0.01 : 0.2)) break;
      [holder, key] = [holder[key], random.pick(Object.keys(holder[key]))];
    }
    return [holder, key];
  };

  for (let left = 1 + random.below(3); left > 0; left--) {
    const [[holder, key], [source, sourceKey]] = [somewhere(), somewhere()];
    const roll = random.below(6);
    if (roll === 0 && Array.isArray(holder)) holder.splice(Number(key), 1);
    else if (roll === 0) Reflect.deleteProperty(holder, key);
    else if (roll === 1 && Array.isArray(holder)) holder.push(copyOf(holder[key]));
    else if (roll === 2 && !Array.isArray(holder)) holder[sourceKey] = copyOf(source[sourceKey]);
    else if (roll === 3) holder[key] = copyOf(source[sourceKey]);
    else holder[key] = copyOf(random.pick(ODD_VALUES));
  }
  return copyOf(root.file);
}
