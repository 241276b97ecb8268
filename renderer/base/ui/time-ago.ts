const UNITS: [unit: Intl.RelativeTimeFormatUnit, seconds: number][] = [
  ["year", 31_536_000],
  ["month", 2_592_000],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
];

const format = new Intl.RelativeTimeFormat("en", { numeric: "auto" });

/** "3 hours ago". Both times are milliseconds since 1970. */
export function timeAgo(time: number, now = Date.now()): string {
  const elapsed = (now - time) / 1000;
  const largest = UNITS.find(([, seconds]) => elapsed >= seconds);
  return largest ? format.format(-Math.floor(elapsed / largest[1]), largest[0]) : "just now";
}
