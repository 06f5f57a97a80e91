/** The typed arrays that a result may hold. Projects store these names, so none may go. */
export const ARRAY_TYPES = { Float32Array, Float64Array, Uint8Array, Uint16Array, Int32Array, Uint32Array };

export type ArrayType = keyof typeof ARRAY_TYPES;

export const ARRAY_TYPE_NAMES = Object.keys(ARRAY_TYPES) as ArrayType[];

export function arrayTypeOf(array: ArrayBufferView): ArrayType {
  const name = ARRAY_TYPE_NAMES.find((type) => array instanceof ARRAY_TYPES[type]);
  if (!name) throw new TypeError(`A result cannot hold a ${array.constructor.name}.`);
  return name;
}
