import { loaded, type PlanPoint } from '../scenario/contents.ts';
import type { Finish, Site } from '../scenario/site.ts';
import { withoutRepeats } from './polygon.ts';

export interface Building extends Finish {
  id: string;
  /** The outline and then the courtyards. */
  rings: PlanPoint[][];
  baseM: number;
  topM: number;
}

/** Those that the scenario lists, then those of its GeoJSON file. They stand on the ground, or at z = 0. */
export function buildingsOf({ ground, buildings, geojson }: Site): Building[] {
  const baseM = ground?.heightM ?? 0;
  const stand = (id: string, rings: PlanPoint[][], heightM: number, finish: Finish): Building => {
    const { material, scattering, lobeExponent } = finish;
    return { id, rings, baseM, topM: baseM + heightM, material, scattering, lobeExponent };
  };
  const listed = buildings.map((building) =>
    stand(building.id, [withoutRepeats(building.footprint)], building.heightM, building),
  );
  if (!geojson) return listed;
  const imported = loaded(geojson.content).buildings;
  return [
    ...listed,
    ...imported.map(({ id, rings, heightM }) => stand(id, rings, heightM ?? geojson.defaultHeightM, geojson)),
  ];
}
