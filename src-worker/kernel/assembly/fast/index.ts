// The loops of the fast method, which src-worker/fast drives. Its arrays lie in this module's memory from HEAP up.

export const HEAP = __heap_base;
export { radiateBlock, setBlock } from './radiate';
export { boundSights, BOX, partSights, takeSights } from './sights';
export { placeNodes, planSpread, spreadLines } from './spread';
export { setHub, turnSources, weighSources } from './turn';
