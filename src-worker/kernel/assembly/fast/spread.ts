// The transpose of interpolation along one axis: a source at x is shared out among its segment's Chebyshev nodes,
// node j taking the Lagrange weight L_j(x).

import { madd } from '../simd';

export const MAX_ORDER = 64;

/** For each order, in float64: its nodes on −1…1, each followed by 1/Π(x_j − x_k). */
const RULES = memory.data(16 * MAX_ORDER * MAX_ORDER, 16);
const PRODUCTS = memory.data(16 * MAX_ORDER, 16);

function ruleOf(order: usize): usize {
  const rule = RULES + 16 * MAX_ORDER * (order - 1);
  if (load<f64>(rule, 8) != 0) return rule;
  for (let node: usize = 0; node < order; node++)
    store<f64>(rule + 16 * node, -Math.cos((Math.PI * (f64(node) + 0.5)) / f64(order)));
  for (let node: usize = 0; node < order; node++) {
    let product: f64 = 1;
    for (let other: usize = 0; other < order; other++)
      if (other != node) product *= load<f64>(rule + 16 * node) - load<f64>(rule + 16 * other);
    store<f64>(rule + 16 * node, 1 / product, 8);
  }
  return rule;
}

/** L_j at two places, for each j. Products from both ends need no division, and so no care where x is a node. */
function storeWeights(rule: usize, order: usize, places: v128, weights: usize, weightRowBytes: usize): void {
  let product = f64x2.splat(1);
  for (let at: usize = 0; at < 16 * order; at += 16) {
    v128.store(at, f64x2.mul(product, v128.load64_splat(rule + at, 8)), PRODUCTS);
    product = f64x2.mul(product, f64x2.sub(places, v128.load64_splat(rule + at)));
  }
  product = f64x2.splat(1);
  for (let node = i32(order) - 1; node >= 0; node--) {
    const pair = f32x4.demote_f64x2_zero(f64x2.mul(product, v128.load(16 * node, PRODUCTS)));
    v128.store64_lane(weights + usize(node) * weightRowBytes, pair, 0);
    product = f64x2.mul(product, f64x2.sub(places, v128.load64_splat(rule + 16 * node)));
  }
}

/**
 * Cuts `low`…`high` into equal segments, and writes their nodes and the plan by which `spreadLines` moves sources to
 * them. A plan is 32-bit values: segments, order and count; each segment's end among the old nodes; and `order` rows
 * of `count + 1` weights.
 */
export function planSpread(
  plan: usize,
  nodes: usize,
  count: usize,
  low: f64,
  high: f64,
  newNodes: usize,
  segments: usize,
  order: usize,
): void {
  store<u32>(plan, segments);
  store<u32>(plan, order, 4);
  store<u32>(plan, count, 8);
  const weights = plan + 12 + 4 * segments;
  const rule = ruleOf(order);
  const half = (high - low) / f64(2 * segments);
  const perHalf = f64x2.splat(1 / half);
  let end: usize = 0;
  for (let segment: usize = 0; segment < segments; segment++) {
    const middle = low + f64(2 * segment + 1) * half;
    for (let node: usize = 0; node < order; node++)
      store<f64>(newNodes + 8 * (segment * order + node), middle + half * load<f64>(rule + 16 * node));
    const first = end;
    while (end < count && (segment == segments - 1 || load<f64>(nodes + 8 * end) <= middle + half)) end++;
    store<u32>(plan + 4 * segment, end, 12);
    for (let old = first; old < end; old += 2) {
      const places = f64x2.mul(f64x2.sub(v128.load(nodes + 8 * old), f64x2.splat(middle)), perHalf);
      storeWeights(rule, order, places, weights + 4 * old, 4 * (count + 1));
    }
  }
}

/** Four lines at once, two new nodes at a time. Fewer lines, and an odd order, repeat their last. */
function spreadFour(plan: usize, from: usize, lineBytes: usize, last: usize, to: usize, nodeBytes: usize): void {
  const order: usize = load<u32>(plan, 4);
  const weightRowBytes: usize = 4 * (load<u32>(plan, 8) + 1);
  const weights = plan + 12 + 4 * load<u32>(plan);
  const second = min<usize>(1, last);
  const third = min<usize>(2, last);
  let first: usize = 0;
  for (let segment: usize = 0; segment < load<u32>(plan); segment++) {
    const end: usize = load<u32>(plan + 4 * segment, 12);
    for (let node: usize = 0; node < order; node += 2) {
      const next = usize(node + 1 < order);
      const weightsA = weights + node * weightRowBytes;
      let target = to + (segment * order + node) * nodeBytes;
      spreadPair(
        weightsA + 4 * first,
        weightsA + 4 * end,
        next * weightRowBytes,
        from + 16 * first,
        second * lineBytes,
        third * lineBytes,
        last * lineBytes,
      );
      for (let sums: usize = 0; sums <= 64 * next; sums += 64, target += nodeBytes) {
        v128.store(target, v128.load(sums, PAIR));
        v128.store(target + 16 * second, v128.load(sums + 16, PAIR));
        v128.store(target + 16 * third, v128.load(sums + 32, PAIR));
        v128.store(target + 16 * last, v128.load(sums + 48, PAIR));
      }
    }
    first = end;
  }
}

/** Two nodes' sums for four lines. */
const PAIR = memory.data(128, 16);

function spreadPair(
  weight: usize,
  end: usize,
  toNext: usize,
  source: usize,
  second: usize,
  third: usize,
  fourth: usize,
): void {
  let a0 = f32x4.splat(0);
  let a1 = a0;
  let a2 = a0;
  let a3 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  let b3 = a0;
  for (; weight < end; weight += 4, source += 16) {
    const a = v128.load32_splat(weight);
    const b = v128.load32_splat(weight + toNext);
    let value = v128.load(source);
    a0 = madd(a, value, a0);
    b0 = madd(b, value, b0);
    value = v128.load(source + second);
    a1 = madd(a, value, a1);
    b1 = madd(b, value, b1);
    value = v128.load(source + third);
    a2 = madd(a, value, a2);
    b2 = madd(b, value, b2);
    value = v128.load(source + fourth);
    a3 = madd(a, value, a3);
    b3 = madd(b, value, b3);
  }
  v128.store(PAIR, a0);
  v128.store(PAIR, a1, 16);
  v128.store(PAIR, a2, 32);
  v128.store(PAIR, a3, 48);
  v128.store(PAIR, b0, 64);
  v128.store(PAIR, b1, 80);
  v128.store(PAIR, b2, 96);
  v128.store(PAIR, b3, 112);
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
  if (plan != 0) {
    for (let line: usize = 0; line < lines; line += 4)
      spreadFour(plan, from + line * lineBytes, lineBytes, min<usize>(3, lines - 1 - line), to + 16 * line, nodeBytes);
    return;
  }
  for (let node: usize = 0; node < count; node++) {
    for (let line: usize = 0; line < lines; line++)
      v128.store(to + node * nodeBytes + 16 * line, v128.load(from + line * lineBytes + 16 * node));
  }
}
