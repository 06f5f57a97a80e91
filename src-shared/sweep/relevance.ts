import { quoted } from '../format.ts';
import { itemsOf, profilesOf } from '../scenario/checks/parts.ts';
import { childOf, isList, type KeyPath, valueAt } from '../scenario/problem.ts';

type Fields = Record<string, unknown>;

/** Noise and other receivers do not bear on these. A type that is not listed is refused nothing. */
const WITHOUT_RECEPTION: unknown[] = ['points', 'map', 'spreading', 'pattern', 'channel'];

/**
 * Why this number cannot be swept for this study, in words that follow "but"; nothing if it can. The study's
 * transmitter is the one that the sweep turns on.
 */
export function whyNotSweepable(document: unknown, study: Fields, path: KeyPath): string | undefined {
  const [collection = '', index = 0, key] = path;
  const id = valueAt(document, [collection, index, 'id']);
  const isNamed = (name: unknown): boolean => (name === undefined ? index === 0 : name === id);
  const noEffect = (reason: string): string =>
    `that has no effect on the study ${quoted(String(study.id))}: ${reason}.`;

  const surfaces = itemsOf(document, 'surfaces');
  const profiles = surfaces.flatMap(profilesOf).map(({ value }) => value);
  const optimised = profiles.filter(({ type }) => type === 'optimize');
  const hearsNoise = !WITHOUT_RECEPTION.includes(study.type);

  switch (collection) {
    case 'studies':
      if (id !== study.id) return noEffect('it belongs to another study');
      return key === 'measured' ? noEffect('it belongs to the measurement') : undefined;
    case 'noise':
      return hearsNoise ? undefined : noEffect('only links and coverage take noise into account');
    case 'receivers': {
      const isAimedAt = optimised.some(({ maximize, suppress }) =>
        [maximize, suppress].some((ids) => isList(ids) && ids.includes(id)),
      );
      const isUsed = hearsNoise || isAimedAt || study.receiver === id;
      return isUsed ? undefined : noEffect('it does not report on that receiver, and no surface is optimised for it');
    }
    case 'transmitters': {
      const isDesignedFor = profiles.some(
        ({ type, source, interferers }) =>
          (type !== 'uniform' && type !== 'matrix' && isNamed(source)) ||
          (isList(interferers) && interferers.includes(id)),
      );
      const interferes = hearsNoise && childOf(document, 'noise') !== undefined;
      const isUsed = isNamed(study.transmitter) || isDesignedFor || interferes;
      return isUsed ? undefined : noEffect('that transmitter is off, and no surface is designed for it');
    }
    case 'surfaces': {
      const ofOneSurface = study.type === 'pattern' || study.type === 'spreading';
      if (ofOneSurface && !isNamed(study.surface) && optimised.length === 0)
        return noEffect('it looks at another surface');
      const surface = surfaces.find((item) => item.path[1] === index);
      const isSizeFixed = surface && profilesOf(surface).some(({ value }) => value.type === 'matrix');
      return isSizeFixed && (key === 'columns' || key === 'rows')
        ? "the surface's matrix is read for one size alone. Give it a profile that fits any size, such as a focus."
        : undefined;
    }
    case 'site':
      return index === 'geojson' && key === 'origin'
        ? 'the footprints are placed once, when their file is read. Move the transmitter or the surface instead.'
        : undefined;
    default:
      return undefined;
  }
}
