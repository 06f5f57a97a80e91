import { formatFixed, quoted } from '../../src-shared/format.ts';
import { levelDb } from '../../src-shared/math/units.ts';
import type { OptimisedLevel, Warning } from '../../src-shared/results/types.ts';

/** A null shallower than this has failed, and a served receiver that gives up more than this has paid too much. */
const MARGIN_DB = 10;

function faultOf(
  { receiver, role, transmitter, beforeW, focusedW, afterW }: OptimisedLevel,
  isFirstSource: boolean,
): string | undefined {
  const name = quoted(receiver);
  const fallDb = levelDb(Math.max(role === 'served' ? 0 : beforeW, focusedW ?? 0) / afterW);
  if (role === 'suppressed') {
    if (!(fallDb < MARGIN_DB)) return undefined;
    const link = isFirstSource ? name : `what ${name} gets from ${quoted(transmitter)}`;
    const outcome = fallDb < 0.05 ? `does not lower ${link}` : `lowers ${link} by only ${formatFixed(fallDb, 1)} dB`;
    return `${outcome}. The other paths are stronger than the cells can cancel, or are diffuse, or a null there would take a served receiver's beam with it.`;
  }
  if (afterW === beforeW && afterW === focusedW)
    return `changes nothing for ${name}, which it is to serve. Check that the two see each other, and where the antennas are aimed.`;
  if (!(fallDb > MARGIN_DB)) return undefined;
  return `gives ${name} ${formatFixed(fallDb, 1)} dB less than plain focusing would. It pays for a null near it, or for a much weaker served receiver, since all are made equal.`;
}

export function unmetGoalWarnings(surfaceId: string, index: number, levels: readonly OptimisedLevel[]): Warning[] {
  return levels.flatMap((level) => {
    const fault = faultOf(level, level.transmitter === levels[0]?.transmitter);
    return fault ? [{ message: `Surface ${quoted(surfaceId)} ${fault}`, path: ['surfaces', index, 'modes'] }] : [];
  });
}
