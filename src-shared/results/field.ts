import type { Field } from './types.ts';

export function coherentAt({ coherentVPerM }: Field, index: number): number {
  let squared = 0;
  for (let part = 6 * index; part < 6 * index + 6; part++) squared += coherentVPerM[part]! ** 2;
  return Math.sqrt(squared);
}

export const diffuseAt = (field: Field, index: number): number => field.diffuseVPerM[index]!;

/** The diffuse part adds in power. */
export const totalAt = (field: Field, index: number): number =>
  Math.sqrt(coherentAt(field, index) ** 2 + diffuseAt(field, index) ** 2);
