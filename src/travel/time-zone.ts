const DEGREES_AN_HOUR = 15;

/** The longitude where the sun keeps the zone's winter time. */
export function meridianOf(timeZone: string): number {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsets = [0, 6].map((month) => {
    const text = format.format(Date.UTC(new Date().getUTCFullYear(), month));
    const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(text) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) + Number(minutes) / 60);
  });
  return DEGREES_AN_HOUR * Math.min(...offsets);
}

/** None if `TZ` names no zone that is known. */
export function localTimeZone(): string | undefined {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}
