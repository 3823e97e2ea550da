import { LIMITS } from '../../src/limits.js';
import { Clients } from '../../src/server/access/clients.js';
import { readSettings } from '../../src/server/settings.js';

function clientsAt(addressRequestsPerMinute: number) {
  const clock = { seconds: 0 };
  const clients = new Clients({ ...LIMITS, addressRequestsPerMinute }, () => clock.seconds * 1000);
  /** The seconds to wait, or 0 if the request is let in. */
  const ask = (address = '192.0.2.1') => {
    try {
      clients.of({ address }).countRequest();
      return 0;
    } catch (error) {
      return error.retryAfterSeconds;
    }
  };
  return { clock, clients, ask };
}

test('a client that waits as long as it is told gets in, and saves up a minute at most', () => {
  const { clock, ask } = clientsAt(2);
  expect([ask(), ask(), ask(), ask()]).toEqual([0, 0, 30, 30]);
  clock.seconds += 30;
  expect([ask(), ask()]).toEqual([0, 30]);
  clock.seconds += 3600;
  expect([ask(), ask(), ask()]).toEqual([0, 0, 30]);
});

test('costly work must be waited out', () => {
  const { clients, ask } = clientsAt(60);
  clients.of({ address: '192.0.2.1' }).payForWork(100_000);
  expect(ask()).toBe(41);
});

test.each([
  ['192.0.2.1', '::ffff:192.0.2.1', true],
  ['192.0.2.1', '192.0.2.1:51234', true],
  ['2001:db8::1', '2001:db8:0:0:1:2:3:4', true],
  ['192.0.2.1', '192.0.2.2', false],
  ['2001:db8::1', '2001:db8:0:1::1', false],
])('whether %s and %s are one client', (one, other, areOne) => {
  const { ask } = clientsAt(1);
  ask(one);
  expect(ask(other) > 0).toBe(areOne);
});

test('a limit is set by a whole number above 0', () => {
  expect(readSettings({ BOKBUSS_MAX_QUEUED_SOLVES: '7' }).limits).toEqual({ queuedSolves: 7 });
  for (const BOKBUSS_MAX_BODY_BYTES of ['0', '-1', '1.5', '10 MB', '9000000000']) {
    expect(() => readSettings({ BOKBUSS_MAX_BODY_BYTES })).toThrow(/BOKBUSS_MAX_BODY_BYTES must/);
  }
});
