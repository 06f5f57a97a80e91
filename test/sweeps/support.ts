import { tableOf } from '../../src-shared/studies/present.ts';
import { AIMED, LINK, panel, polar, scene, steer } from '../support/scenes.ts';

/** A panel that steers to 30°, where a receiver stands far away. */
export const linked = (more = {}) =>
  scene({
    surfaces: [panel({ modes: [steer(30)] })],
    receivers: [{ id: 'rx', position: polar(30, 0, 1e4), antenna: AIMED }],
    studies: [LINK],
    ...more,
  });

export const rowsOf = (result) => {
  const table = tableOf(result);
  return Array.from({ length: table.rowCount }, (_, index) => table.row(index));
};
