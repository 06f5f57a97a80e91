/** One bit for each cell, the top left first, as an OpenSourceRIS board takes it. */
export function hexOfStates(states: ArrayLike<number>): string {
  const digits = Array.from({ length: states.length / 4 }, (_, digit) =>
    [0, 1, 2, 3].reduce((bits, place) => 2 * bits + states[4 * digit + place]!, 0).toString(16),
  );
  return `0x${digits.join('').toUpperCase()}`;
}
