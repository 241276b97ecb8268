// The time on a replay's `clock` line.

const TIME = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)(:\d\d)?(\.\d{3})?Z)?$/;

/** Milliseconds since 1970, from a date or a time in UTC. Undefined if the text is neither. */
export function parseClock(text: string): number | undefined {
  const [, day, minute = "00:00", second = ":00", fraction = ".000"] = TIME.exec(text) ?? [];
  const whole = `${day}T${minute}${second}${fraction}Z`;
  const time = Date.parse(whole);

  // Some engines read 30 February as a day in March.
  return !Number.isNaN(time) && printClock(time) === whole ? time : undefined;
}

export function printClock(time: number): string {
  return new Date(time).toISOString();
}
