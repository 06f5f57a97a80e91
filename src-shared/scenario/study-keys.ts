// The keys that several study types have.

import { count, described, id, lengthM, pairOf, point, reference, vector } from './primitives.ts';

export const studyId = described(id, 'Id', "Names the study's files, so it must be a safe file name.");

export const transmitter = described(
  reference('transmitters'),
  'Transmitter',
  'The one that is on; the first unless given.',
).optional();

export const mapPlane = {
  center: described(point, 'Centre', 'The middle of the map.'),
  uAxis: described(vector, 'Horizontal axis', "The direction of the picture's width."),
  vAxis: described(vector, 'Vertical axis', "The direction of the picture's height."),
  sizeM: described(pairOf(lengthM, ['width', 'height']), 'Size', 'From edge to edge.'),
  pixels: described(pairOf(count, ['width', 'height']), 'Pixels', "The field is computed at each pixel's centre."),
};
