import type { Warning } from './types.ts';

/** Several studies may raise the same one. */
export function distinctWarnings(...sources: { warnings: Warning[] }[]): Warning[] {
  return [
    ...new Map(sources.flatMap(({ warnings }) => warnings.map((warning) => [warning.message, warning]))).values(),
  ];
}
