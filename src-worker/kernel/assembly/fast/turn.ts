// Passes over a patch's sources. A source is one vector: u re, u im, v re, v im.

import { add, madd, mul, ones } from '../simd';
import { biasFor, imaginaryPart, phaseOf, realPart, remainderOf, signedBy } from './phase';

let hubU: f64 = 0;
let hubV: f64 = 0;
let hubHeightSquared: f64 = 0;
let bias = f64x2(0, 0);

/** The point whose spherical wave `turnSources` applies, and its distance from the patch's centre. */
export function setHub(u: f64, v: f64, heightSquared: f64, range: f64): void {
  hubU = u;
  hubV = v;
  hubHeightSquared = heightSquared;
  bias = biasFor(f64x2.splat(range));
}

function distances(nodes: v128, u: v128, rowPart: v128): v128 {
  const offset = f64x2.sub(nodes, u);
  return f64x2.sqrt(f64x2.relaxed_madd(offset, offset, rowPart));
}

function phasesAt(node: usize, u: v128, rowPart: v128, shift: v128): v128 {
  const low = inline.always(distances(v128.load(node), u, rowPart));
  return phaseOf(low, inline.always(distances(v128.load(node, 16), u, rowPart)), shift, shift);
}

function turn(from: usize, to: usize, re: v128, im: v128, signs: v128): void {
  const source = v128.load(from);
  const swapped = v128.shuffle<f32>(source, source, 1, 0, 3, 2);
  v128.store(to, madd(swapped, mul(im, signs), mul(source, re)));
}

/**
 * Writes the sources times e^{∓jπr}, with r the distance to the hub, in rows that follow each other. It writes up to
 * three vectors past their end.
 */
export function turnSources(
  from: usize,
  rowBytes: usize,
  to: usize,
  nodesU: usize,
  columns: usize,
  nodesV: usize,
  rows: usize,
  isBack: bool,
): void {
  const signs = isBack ? f32x4(1, -1, 1, -1) : f32x4(-1, 1, -1, 1);
  const u = f64x2.splat(hubU);
  const shift = bias;
  for (let row: usize = 0; row < rows; row++) {
    const offsetV = load<f64>(nodesV + 8 * row) - hubV;
    const rowPart = f64x2.splat(offsetV * offsetV + hubHeightSquared);
    let source = from + row * rowBytes;
    let target = to + 16 * row * columns;
    // Each turn finds the next one's phases, so that nothing waits for a square root.
    let next = inline.always(phasesAt(nodesU, u, rowPart, shift));
    for (let node = nodesU; node < nodesU + 8 * columns; node += 32, source += 64, target += 64) {
      const phase = next;
      if (node + 32 < nodesU + 8 * columns) next = inline.always(phasesAt(node + 32, u, rowPart, shift));
      const x = remainderOf(phase);
      const squared = mul(x, x);
      const sign = signedBy(phase, ones());
      const re = inline.always(realPart(sign, squared));
      const im = inline.always(imaginaryPart(sign, x, squared));
      turn(source, target, v128.shuffle<f32>(re, re, 0, 0, 0, 0), v128.shuffle<f32>(im, im, 0, 0, 0, 0), signs);
      turn(
        source + 16,
        target + 16,
        v128.shuffle<f32>(re, re, 1, 1, 1, 1),
        v128.shuffle<f32>(im, im, 1, 1, 1, 1),
        signs,
      );
      turn(
        source + 32,
        target + 32,
        v128.shuffle<f32>(re, re, 2, 2, 2, 2),
        v128.shuffle<f32>(im, im, 2, 2, 2, 2),
        signs,
      );
      turn(
        source + 48,
        target + 48,
        v128.shuffle<f32>(re, re, 3, 3, 3, 3),
        v128.shuffle<f32>(im, im, 3, 3, 3, 3),
        signs,
      );
    }
  }
}

/** The sum of the sizes of all parts, which is no less than that of the sources' lengths. */
export function weighSources(from: usize, rowBytes: usize, columns: usize, rows: usize): f64 {
  let total: f64 = 0;
  for (let row = from; row < from + rows * rowBytes; row += rowBytes) {
    let sum = f32x4.splat(0);
    for (let source = row; source < row + 16 * columns; source += 16) sum = add(sum, f32x4.abs(v128.load(source)));
    sum = add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
    total += f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
  }
  return total;
}
