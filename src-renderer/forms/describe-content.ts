import { formatFixed, formatNumber, formatSi, plural } from '../../src-shared/format.ts';
import type { FileContent } from '../../src-shared/scenario/contents.ts';

const hertz = (frequencyHz = 0): string => formatSi(frequencyHz, 'Hz');

/** One line, by which a user sees that it is the right file and was read rightly. */
export function describeContent(content: FileContent): string {
  if ('frequenciesHz' in content) {
    const { frequenciesHz: all } = content;
    return all.length > 1
      ? `${plural(all.length, 'point')} from ${hertz(all[0])} to ${hertz(all.at(-1))}`
      : hertz(all[0]);
  }
  if ('gainDbi' in content) {
    const { name, gainDbi, frequencyHz } = content;
    const gain = `${formatFixed(gainDbi, 2)} dBi${frequencyHz === null ? '' : ` at ${hertz(frequencyHz)}`}`;
    return name ? `${name}: ${gain}` : gain;
  }
  if ('buildings' in content) {
    const [longitude, latitude] = content.originDeg.map((angleDeg) => formatNumber(angleDeg, 7));
    return `${plural(content.buildings.length, 'building')}, with the origin at ${longitude ?? ''}° E, ${latitude ?? ''}° N`;
  }
  if ('rows' in content) return `${plural(content.rows, 'row')} of ${plural(content.columns, 'cell')}`;
  const { x, xName, yName } = content;
  return `${plural(x.length, 'point')}${xName && yName ? ` of ${yName} against ${xName}` : ''}`;
}
