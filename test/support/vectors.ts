/** x re, x im, y re, y im, z re, z im */
export const vectorAt = ({ data }, index = 0) => [...data.field.coherentVPerM.subarray(6 * index, 6 * index + 6)];
export const size = (parts) => Math.hypot(...parts);
export const gap = (a, b) => size(a.map((part, index) => part - b[index]));
