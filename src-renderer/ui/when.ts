/** In the user's own time zone and manner. */
export const formatWhen = (isoTime: string): string =>
  new Date(isoTime).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** The time if it is today's, and otherwise the day. */
export function formatWhenBriefly(isoTime: string): string {
  const time = new Date(isoTime);
  const isToday = time.toDateString() === new Date().toDateString();
  return time.toLocaleString(undefined, isToday ? { timeStyle: 'short' } : { month: 'short', day: 'numeric' });
}
