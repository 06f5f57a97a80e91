/** In the user's own time zone and manner. */
export const formatWhen = (isoTime: string): string =>
  new Date(isoTime).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
