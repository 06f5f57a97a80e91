import { quoted } from '../../format.ts';
import { distanceToPanel, toLocal } from '../../geometry/panel.ts';
import { distance } from '../../math/vector.ts';
import { panelOfDraft, wavelengthOf } from '../draft-parts.ts';
import { point } from '../primitives.ts';
import { childOf, type Problem } from '../problem.ts';
import { type Item, itemsOf, wellFormed } from './parts.ts';

function* checkAntenna({ value, path }: Item): Iterable<Problem> {
  if (childOf(value.antenna, 'pattern') === 'dipole' && value.polarization !== undefined) {
    yield {
      path: [...path, 'polarization'],
      message:
        "does not go with a dipole, which is polarized along its axis. Leave it out, and set the antenna's axis.",
    };
  }
  const position = wellFormed(point, value.position);
  const aim = wellFormed(point, childOf(value.antenna, 'aimAt'));
  if (position && aim && distance(position, aim) < 1e-9) {
    yield {
      path: [...path, 'antenna', 'aimAt'],
      message: "is the antenna's own position. Give a point that it looks at, not a direction.",
    };
  }
}

function* checkClearOfPanels(document: unknown, transmitters: Item[]): Iterable<Problem> {
  const touchingM = (wavelengthOf(document) ?? 1e-6) / 1000;
  for (const { value: surface } of itemsOf(document, 'surfaces')) {
    const panel = panelOfDraft(surface);
    if (!panel || typeof surface.id !== 'string') continue;
    for (const { value, path } of transmitters) {
      const position = wellFormed(point, value.position);
      if (position && distanceToPanel(panel, toLocal(panel, position)) < touchingM) {
        yield {
          path: [...path, 'position'],
          message: `lies on the surface ${quoted(surface.id)}. Move the transmitter a few wavelengths in front of it.`,
        };
      }
    }
  }
}

export function* checkDevices(document: unknown): Iterable<Problem> {
  const transmitters = itemsOf(document, 'transmitters');
  for (const device of [...transmitters, ...itemsOf(document, 'receivers')]) yield* checkAntenna(device);
  yield* checkClearOfPanels(document, transmitters);
}
