// Points as seen from a patch's centre. A position is u, v and n in float64. A sight is one vector: the direction
// cosines along u and v, the inverse range, and the index of the position.

/** The least and the greatest of each lane, as `boundSights` left them. */
export const BOX = memory.data(32, 16);

export function positionOf(sight: usize, positions: usize): usize {
  return positions + 24 * load<u32>(sight, 12);
}

export function takeSights(sights: usize, count: usize, positions: usize, centreU: f64, centreV: f64): void {
  for (let sight = sights; sight < sights + 16 * count; sight += 16) {
    const position = positionOf(sight, positions);
    const u = load<f64>(position) - centreU;
    const v = load<f64>(position, 8) - centreV;
    const n = load<f64>(position, 16);
    const inverse = 1 / Math.sqrt(u * u + v * v + n * n);
    store<f32>(sight, f32(u * inverse));
    store<f32>(sight, f32(v * inverse), 4);
    store<f32>(sight, f32(inverse), 8);
  }
}

export function boundSights(sights: usize, count: usize): void {
  let low = v128.load(sights);
  let high = low;
  for (let sight = sights; sight < sights + 16 * count; sight += 16) {
    low = f32x4.pmin(low, v128.load(sight));
    high = f32x4.pmax(high, v128.load(sight));
  }
  v128.store(BOX, low);
  v128.store(BOX, high, 16);
}

/** Moves to the front the sights that are at most `limit` in this lane, and returns how many they are. */
export function partSights(sights: usize, count: usize, lane: usize, limit: f64): usize {
  let next = sights;
  for (let sight = sights; sight < sights + 16 * count; sight += 16) {
    const isLow = f64(load<f32>(sight + 4 * lane)) <= limit;
    const moved = v128.load(sight);
    v128.store(sight, v128.load(next));
    v128.store(next, moved);
    next += 16 * usize(isLow);
  }
  return usize(next - sights) / 16;
}
