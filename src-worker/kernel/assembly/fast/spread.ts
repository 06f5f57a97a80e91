// The transpose of interpolation along one axis: a source at x is shared out among its segment's Chebyshev nodes,
// node j taking the Lagrange weight L_j(x).
//
// Each new segment is a run of whole old ones, and a row of cells is segments of one node. So all segments have the
// same weights, and both old and new nodes lie symmetrically. Sums and differences of mirrored sources then give those
// of mirrored nodes, for half the multiplications.

import { add, madd, sub } from '../simd';

const MAX_ORDER = 96;
const MAX_RUN = 512;

/** For each order, in float64: its nodes on −1…1, each followed by 1/Π(x_j − x_k). */
const RULES = memory.data(16 * MAX_ORDER * MAX_ORDER, 16);
const LAGRANGE = memory.data(16 * MAX_ORDER, 16);
/** For each mirrored pair of a run: the sum and the difference on one line, then on the next. */
const FOLDED = memory.data(64 * (MAX_RUN / 2), 64);

// A plan starts with these 32-bit values. Then, for two nodes at a time and for each mirrored pair of sources, come
// the weights of its sum and of its difference for one node and for the other.
const SEGMENTS = 0;
const ORDER = 4;
/** Old nodes to a segment. */
const RUN = 8;
/** The first segment starts this many nodes before the line does. The last may end after it. */
const LEAD = 12;
const WEIGHTS = 16;

function ruleOf(order: usize): usize {
  const rule = RULES + 16 * MAX_ORDER * (order - 1);
  if (load<f64>(rule, 8) !== 0) return rule;
  for (let node: usize = 0; node < order; node++)
    store<f64>(rule + 16 * node, Math.sin((Math.PI * (f64(2 * node + 1) - f64(order))) / f64(2 * order)));
  for (let node: usize = 0; node < order; node++) {
    let product: f64 = 1;
    for (let other: usize = 0; other < order; other++)
      if (other !== node) product *= load<f64>(rule + 16 * node) - load<f64>(rule + 16 * other);
    store<f64>(rule + 16 * node, 1 / product, 8);
  }
  return rule;
}

/** Writes the positions of the nodes of segments that follow each other from `low`. */
export function placeNodes(nodes: usize, low: f64, width: f64, segments: usize, order: usize): void {
  const rule = ruleOf(order);
  for (let segment: usize = 0; segment < segments; segment++) {
    for (let node: usize = 0; node < order; node++, nodes += 8)
      store<f64>(nodes, low + width * (f64(segment) + 0.5 * (1 + load<f64>(rule + 16 * node))));
  }
}

/** Half of L_j at two places, for each j. Products from both ends need no division, and so no care where x is a node. */
function fillLagrange(rule: usize, order: usize, places: v128): void {
  let product = f64x2.splat(0.5);
  for (let at: usize = 0; at < 16 * order; at += 16) {
    v128.store(at, f64x2.mul(product, v128.load64_splat(rule + at, 8)), LAGRANGE);
    product = f64x2.mul(product, f64x2.sub(places, v128.load64_splat(rule + at)));
  }
  product = f64x2.splat(1);
  for (let at: usize = order * 16; at > 0;) {
    at -= 16;
    v128.store(at, f64x2.mul(product, v128.load(at, LAGRANGE)), LAGRANGE);
    product = f64x2.mul(product, f64x2.sub(places, v128.load64_splat(rule + at)));
  }
}

function placeInRun(oldRule: usize, oldOrder: usize, merged: usize, index: usize): f64 {
  return (f64(2 * (index / oldOrder) + 1) + load<f64>(oldRule + 16 * (index % oldOrder))) / f64(merged) - 1;
}

/** Each new segment takes the place of `merged` old ones. The plan takes 16·(1 + ⌈order/4⌉·⌈run/2⌉) bytes. */
export function planSpread(
  plan: usize,
  oldOrder: usize,
  merged: usize,
  lead: usize,
  segments: usize,
  order: usize,
): void {
  const run = merged * oldOrder;
  store<u32>(plan, u32(segments), SEGMENTS);
  store<u32>(plan, u32(order), ORDER);
  store<u32>(plan, u32(run), RUN);
  store<u32>(plan, u32(lead), LEAD);
  const oldRule = ruleOf(oldOrder);
  const rule = ruleOf(order);
  const pairs = (run + 1) / 2;
  for (let pair: usize = 0; pair < pairs; pair += 2) {
    const next = min<usize>(pair + 1, pairs - 1);
    const first = f64x2.splat(placeInRun(oldRule, oldOrder, merged, pair));
    fillLagrange(rule, order, f64x2.replace_lane(first, 1, placeInRun(oldRule, oldOrder, merged, next)));
    for (let node: usize = 0; node < 2 * ((order + 3) / 4); node++) {
      const own = min<usize>(node, (order - 1) / 2);
      const low = v128.load(16 * own, LAGRANGE);
      const high = v128.load(16 * (order - 1 - own), LAGRANGE);
      const even = f32x4.demote_f64x2_zero(f64x2.add(low, high));
      const both = v128.shuffle<f32>(even, f32x4.demote_f64x2_zero(f64x2.sub(low, high)), 0, 4, 1, 5);
      const weights = plan + WEIGHTS + 16 * pairs * (node / 2) + 8 * (node & 1);
      v128.store64_lane(weights + 16 * pair, both, 0);
      v128.store64_lane(weights + 16 * next, both, 1);
    }
  }
}

/** Fills FOLDED from the run of two lines that starts at `first`, which may reach past either end of them. */
function fold(lineA: usize, lineB: usize, count: usize, first: usize, run: usize): void {
  let high = first + run - 1;
  let low = first;
  for (let at: usize = 0; at < 64 * ((run + 1) / 2); at += 64, low++, high--) {
    let lowA = f32x4.splat(0);
    let lowB = lowA;
    let highA = lowA;
    let highB = lowA;
    // An index before the line has wrapped round, and fails the same test.
    if (low < count) {
      lowA = v128.load(lineA + 16 * low);
      lowB = v128.load(lineB + 16 * low);
    }
    if (high < count && high !== low) {
      highA = v128.load(lineA + 16 * high);
      highB = v128.load(lineB + 16 * high);
    }
    v128.store(at, add(lowA, highA), FOLDED);
    v128.store(at, sub(lowA, highA), FOLDED + 16);
    v128.store(at, add(lowB, highB), FOLDED + 32);
    v128.store(at, sub(lowB, highB), FOLDED + 48);
  }
}

function storeMirrored(low: usize, high: usize, even: v128, odd: v128): void {
  v128.store(low, add(even, odd));
  v128.store(high, sub(even, odd));
}

/** From FOLDED to one segment's nodes, two and their mirror images at a time. `toLineB` may be 0. */
function spreadFolded(plan: usize, to: usize, nodeBytes: usize, toLineB: usize): void {
  const order: usize = load<u32>(plan, ORDER);
  const end: usize = FOLDED + 64 * ((load<u32>(plan, RUN) + 1) / 2);
  const last = to + (order - 1) * nodeBytes;
  let weight = plan + WEIGHTS;
  for (let node: usize = 0; node * 2 < order; node += 2) {
    let evenA = f32x4.splat(0);
    let oddA = evenA;
    let evenB = evenA;
    let oddB = evenA;
    let nextEvenA = evenA;
    let nextOddA = evenA;
    let nextEvenB = evenA;
    let nextOddB = evenA;
    for (let at: usize = FOLDED; at < end; at += 64, weight += 16) {
      let own = v128.load32_splat(weight);
      let next = v128.load32_splat(weight, 8);
      let a = v128.load(at);
      let b = v128.load(at, 32);
      evenA = madd(own, a, evenA);
      evenB = madd(own, b, evenB);
      nextEvenA = madd(next, a, nextEvenA);
      nextEvenB = madd(next, b, nextEvenB);
      own = v128.load32_splat(weight, 4);
      next = v128.load32_splat(weight, 12);
      a = v128.load(at, 16);
      b = v128.load(at, 48);
      oddA = madd(own, a, oddA);
      oddB = madd(own, b, oddB);
      nextOddA = madd(next, a, nextOddA);
      nextOddB = madd(next, b, nextOddB);
    }
    let offset = node * nodeBytes;
    storeMirrored(to + offset, last - offset, evenA, oddA);
    storeMirrored(to + offset + toLineB, last - offset + toLineB, evenB, oddB);
    offset = min<usize>(node + 1, (order - 1) / 2) * nodeBytes;
    storeMirrored(to + offset, last - offset, nextEvenA, nextOddA);
    storeMirrored(to + offset + toLineB, last - offset + toLineB, nextEvenB, nextOddB);
  }
}

/**
 * Spreads lines of `count` sources by a plan, or keeps them as they are if that is 0. The result is transposed, with
 * `nodeBytes` from one node to the next, so that a second call does the other axis.
 */
export function spreadLines(
  plan: usize,
  from: usize,
  lineBytes: usize,
  lines: usize,
  count: usize,
  to: usize,
  nodeBytes: usize,
): void {
  if (plan === 0) {
    for (let node: usize = 0; node < count; node++) {
      for (let line: usize = 0; line < lines; line++)
        v128.store(to + node * nodeBytes + 16 * line, v128.load(from + line * lineBytes + 16 * node));
    }
    return;
  }
  const run: usize = load<u32>(plan, RUN);
  const segmentBytes = nodeBytes * load<u32>(plan, ORDER);
  for (let segment: usize = 0; segment < usize(load<u32>(plan, SEGMENTS)); segment++) {
    for (let line: usize = 0; line < lines; line += 2) {
      // An odd last line is done twice over.
      const hasNext = usize(line + 1 < lines);
      const lineA = from + line * lineBytes;
      fold(lineA, lineA + hasNext * lineBytes, count, segment * run - load<u32>(plan, LEAD), run);
      spreadFolded(plan, to + segment * segmentBytes + 16 * line, nodeBytes, 16 * hasNext);
    }
  }
}
