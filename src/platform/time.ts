export type Clock = () => Date;

export const systemClock: Clock = () => new Date();

/** ISO 8601 in local time with its offset, so that it gives both the instant and the learner's own calendar day. */
export function localTimestamp(date: Date): string {
  const offset = -date.getTimezoneOffset();
  const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  const local = new Date(date.getTime() + offset * 60_000).toISOString().slice(0, -1);
  return `${local}${offset < 0 ? '-' : '+'}${two(Math.abs(offset) / 60)}:${two(Math.abs(offset) % 60)}`;
}

/** `YYYY-MM-DD`, which sorts as text. */
export function dayOf(timestamp: string): string {
  return timestamp.slice(0, 10);
}

/** For file names, on every system. */
export function fileStamp(date: Date): string {
  return localTimestamp(date).slice(0, 19).replaceAll(':', '').replace('T', '-');
}
