/** The way to a value in a JSON document. */
export type KeyPath = readonly (string | number)[];

/** A fault in the input, or a warning about it. */
export interface Problem {
  path: KeyPath;
  /** Follows the key's name: "must be a number". */
  message: string;
  line?: number;
}

/** surfaces[0].budget.reflectivity */
export function formatPath(path: KeyPath): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      if (!/^[\w$]{1,60}$/.test(key)) return `[${JSON.stringify(key.slice(0, 60))}]`;
      return index === 0 ? key : `.${key}`;
    })
    .join('');
}

export const formatProblem = ({ path, message }: Problem): string =>
  path.length > 0 ? `${formatPath(path)} ${message}` : message;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export function childOf(value: unknown, key: string | number): unknown {
  if (isList(value)) return typeof key === 'number' ? value[key] : undefined;
  return isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export const valueAt = (document: unknown, path: KeyPath): unknown => path.reduce<unknown>(childOf, document);
