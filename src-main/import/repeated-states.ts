import { isDeepStrictEqual } from 'node:util';
import { quoted } from '../../src-shared/format.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { loaded, type Trace } from '../../src-shared/scenario/contents.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';

/** States that were read from one file, or from copies of it. The scenario is loaded. */
export function* repeatedStates({ surfaces }: Scenario): Iterable<Warning> {
  for (const [surface, { id, cell }] of surfaces.entries()) {
    const earlier: { index: number; trace: Trace }[] = [];
    for (const [index, state] of (cell && 'states' in cell ? cell.states : []).entries()) {
      if (!('file' in state)) continue;
      const trace = loaded(state.content);
      const twin = earlier.find(
        (other) => other.trace.phaseRad[0] === trace.phaseRad[0] && isDeepStrictEqual(other.trace, trace),
      );
      earlier.push({ index, trace });
      if (!twin) continue;
      yield {
        path: ['surfaces', surface, 'cell', 'states', index, 'file'],
        message: `File ${quoted(state.file)}: State ${index} of surface ${quoted(id)} has the same values as state ${twin.index}, so the two are one state. Give each state its own file.`,
      };
    }
  }
}
