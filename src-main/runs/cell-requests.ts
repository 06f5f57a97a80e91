// What a request about a surface's cells must hold before a worker sees it. `source` leads each message.

import { quoted } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { Requests } from '../../src-shared/worker-protocol.ts';
import { InputError } from '../errors.ts';
import { idsOf, placesOf } from './drafts.ts';

export function checkCellsRequest({ scenario, surfaceId, side }: Requests['cells'], source: string): void {
  const place = at(placesOf([surfaceId], idsOf(scenario.surfaces), source, ['surface', 'surfaces']), 0);
  if (side && !at(scenario.surfaces, place).modes.some(({ through }) => through === (side === 'back'))) {
    const modes = side === 'back' ? 'none of its modes has' : 'all of its modes have';
    throw new InputError(`${source}: ${quoted(surfaceId)} has no settings for its ${side}, since ${modes} "through".`);
  }
}

export function checkChannelRequest(request: Requests['cellChannel'], source: string): void {
  const { scenario, transmitterId } = request;
  checkCellsRequest(request, source);
  if (transmitterId !== undefined)
    placesOf([transmitterId], idsOf(scenario.transmitters), source, ['transmitter', 'transmitters']);
  if (scenario.receivers.length === 0)
    throw new InputError(`${source}: has no receiver, so there is no channel. Add one.`);
}
