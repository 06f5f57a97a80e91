/** The way to the first number in a result that is NaN or infinite. */
export function firstNonFinite(value: unknown): string[] | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : [];
  if (value instanceof Float64Array || value instanceof Float32Array) {
    for (let index = 0; index < value.length; index++) if (!Number.isFinite(value[index])) return [String(index)];
    return undefined;
  }
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return undefined;
  for (const [key, part] of Object.entries(value)) {
    const path = firstNonFinite(part);
    if (path) return [key, ...path];
  }
  return undefined;
}
