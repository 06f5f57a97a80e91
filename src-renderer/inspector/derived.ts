// Figures that follow from the form, shown beside it. Each needs only its own inputs to be sound.

import type { Draft } from '../../src-shared/api/project.ts';
import { formatCount, formatFixed, formatLength, formatNumber, formatSi } from '../../src-shared/format.ts';
import {
  anglesOfDirection,
  fraunhoferDistanceM,
  heightM,
  type Panel,
  widthM,
} from '../../src-shared/geometry/panel.ts';
import { degrees, powerDensityWPerM2, wattsOfDbm } from '../../src-shared/math/units.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { itemsOf, wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import { panelOfDraft, wavelengthOf } from '../../src-shared/scenario/draft-parts.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import { childOf, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { point } from '../../src-shared/scenario/primitives.ts';
import { mapStudySchema } from '../../src-shared/scenario/studies.ts';
import type { Headline } from '../../src-shared/studies/presenter.ts';
import { sightingOf } from '../editing/beam.ts';
import { itemName } from '../editing/labels.ts';
import { siteOfDraft } from '../site/drafted.ts';
import { isInSight } from '../site/placing.ts';
import { solidsOf } from '../site/solids.ts';

const MAX_PARTNERS = 3;

function sightNote(draft: Draft, panel: Panel, device: unknown): string {
  const positionM = wellFormed(point, childOf(device, 'position'));
  return positionM && !isInSight(solidsOf(siteOfDraft(draft)), positionM, panel.centerM) ? ', out of sight' : '';
}

function incidence(draft: Draft, panel: Panel, transmitter: unknown): string | undefined {
  const place = sightingOf(panel, transmitter);
  if (!place) return undefined;
  const angleDeg = degrees(Math.acos(clamp(place.direction[2], -1, 1)));
  return `${formatFixed(angleDeg, 1)}°${angleDeg >= 90 ? ', from behind' : ''}${place.rangeM ? `, at ${formatLength(place.rangeM, 3)}` : ''}${angleDeg < 90 ? sightNote(draft, panel, transmitter) : ''}`;
}

function bearing(draft: Draft, panel: Panel, receiver: unknown): string | undefined {
  const place = sightingOf(panel, receiver);
  if (!place?.rangeM) return undefined;
  const { azimuthDeg, elevationDeg } = anglesOfDirection(place.direction);
  return `${formatLength(place.rangeM, 3)}, az ${formatFixed(azimuthDeg, 1)}°, el ${formatFixed(elevationDeg, 1)}°${place.direction[2] > 0 ? sightNote(draft, panel, receiver) : ''}`;
}

type Figure = [label: string, value: string | undefined];

function partners(draft: Draft, collection: string, figure: (item: unknown, name: string) => Figure): Figure[] {
  return itemsOf(draft, collection)
    .slice(0, MAX_PARTNERS)
    .map(({ value }, index) => figure(value, itemName(value, index)));
}

function surfaceFigures(draft: Draft, panel: Panel, wavelengthM: number | undefined): Figure[] {
  const inWavelengths = (lengthM: number): string => formatNumber(lengthM / (wavelengthM ?? NaN), 3);
  return [
    [
      'Panel size',
      `${formatLength(widthM(panel), 3)} × ${formatLength(heightM(panel), 3)}, ${formatCount(cellCount(panel))} cells`,
    ],
    ['Cell pitch', wavelengthM ? `${inWavelengths(panel.pitchUM)} × ${inWavelengths(panel.pitchVM)} λ` : undefined],
    ['Fraunhofer distance', wavelengthM ? formatLength(fraunhoferDistanceM(panel, wavelengthM)) : undefined],
    ...partners(draft, 'transmitters', (transmitter, name) => [
      `Incidence from ${name}`,
      incidence(draft, panel, transmitter),
    ]),
  ];
}

function figuresOfItem(draft: Draft, [collection]: KeyPath, item: unknown): Figure[] {
  const seenFromPanels = (label: string, describe: typeof incidence): Figure[] =>
    partners(draft, 'surfaces', (surface, name) => {
      const panel = panelOfDraft(surface);
      return [`${label} ${name}`, panel && describe(draft, panel, item)];
    });
  if (collection === 'receivers') return seenFromPanels('Seen from', bearing);
  if (collection === 'transmitters') {
    const [powerDbm, fieldVPerM] = [childOf(item, 'powerDbm'), childOf(item, 'fieldVPerM')];
    return [
      [
        'Power',
        typeof powerDbm === 'number' && Math.abs(powerDbm) < 1000 ? formatSi(wattsOfDbm(powerDbm), 'W', 3) : undefined,
      ],
      [
        'Power density',
        typeof fieldVPerM === 'number' && Math.abs(fieldVPerM) < 1e100
          ? formatSi(powerDensityWPerM2(fieldVPerM), 'W/m²', 3)
          : undefined,
      ],
      ...seenFromPanels('Incidence on', incidence),
    ];
  }
  const map = collection === 'studies' ? wellFormed(mapStudySchema, item) : undefined;
  if (map)
    return [
      [
        'Pixel size',
        `${formatLength(map.sizeM[0] / map.pixels[0], 3)} × ${formatLength(map.sizeM[1] / map.pixels[1], 3)}`,
      ],
    ];
  const panel = panelOfDraft(collection === undefined ? valueAt(draft, ['surfaces', 0]) : item);
  return panel ? surfaceFigures(draft, panel, wavelengthOf(draft)) : [];
}

export function derivedFigures(draft: Draft, selection: KeyPath): Headline[] {
  const wavelengthM = wavelengthOf(draft);
  const figures: Figure[] = [
    ['Wavelength λ', wavelengthM ? formatLength(wavelengthM) : undefined],
    ...figuresOfItem(draft, selection, valueAt(draft, selection)),
  ];
  return figures.flatMap(([label, value]) => (value === undefined ? [] : [{ label, value }]));
}
