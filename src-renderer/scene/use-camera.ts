import { computed, type ComputedRef, type Ref, shallowRef, watch } from 'vue';
import type { Size } from '../../src-shared/charts/chart.ts';
import { addScaled, dot, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { floorHeightM, solidGroups } from '../site/solids.ts';
import { type Camera, FROM_ABOVE, projectSegment, type View, viewOf } from './camera.ts';
import {
  allPointsM,
  boxOf,
  diagonalM,
  fitted,
  obliqueHeading,
  selectionPointsM,
  sitePointsM,
  withFloor,
} from './framing.ts';
import { MARKER_RADIUS_PX, placedHandles } from './handles.ts';
import { hubM } from './items.ts';

/** Steep enough to look down into streets and rooms. */
const OVER_WALLS_RAD = 0.85;

export interface SceneCamera {
  /** null while the view has no size. */
  view: ComputedRef<View | null>;
  isPlan: Readonly<Ref<boolean>>;
  /** What was last fitted. */
  framedM: Readonly<Ref<Vec3[]>>;
  steer: (view: View) => void;
  showPlan: (isPlan: boolean) => void;

  fitAll: () => void;
  fitPoints: (pointsM: Vec3[]) => void;
  fitSelection: (selected: KeyPath | null) => void;
}

/** Until the user steers it, the camera keeps what was last fitted in frame, whatever the size and the kind of view. */
export function useCamera(
  props: { scenario: Scenario; frameKey: string },
  size: Ref<Size>,
  allowsPerspective: Ref<boolean>,
): SceneCamera {
  const isPlan = shallowRef(false);
  const heading = shallowRef(obliqueHeading([1, 0, 0]));
  const framedM = shallowRef<Vec3[]>([]);
  const steered = shallowRef<Pick<Camera, 'targetM' | 'metresPerPixel'> | null>(null);
  const framing = shallowRef<'site' | 'all' | 'selection'>('site');
  let wavesM: Vec3[] = [];
  let floorM = 0;

  const view = computed(() => {
    if (size.value.width < 1 || size.value.height < 1) return null;
    const facing = isPlan.value ? FROM_ABOVE : { ...heading.value, hasPerspective: allowsPerspective.value };
    if (steered.value) return viewOf({ ...facing, ...steered.value }, size.value);
    if (framing.value === 'selection') return fitted(framedM.value, facing, size.value);
    return fitted(
      [...(isPlan.value ? framedM.value : withFloor(framedM.value, floorM)), ...wavesM],
      facing,
      size.value,
    );
  });

  function frame(what: typeof framing.value, pointsM: Vec3[]): void {
    // A plane wave's arrows need room on the side that it comes from.
    const lengthM = 0.25 * diagonalM(boxOf(pointsM));
    wavesM = props.scenario.transmitters.flatMap((device) =>
      device.type === 'planeWave' ? [addScaled(hubM(props.scenario), unit(device.from), lengthM)] : [],
    );
    floorM = floorHeightM(props.scenario.site);
    framing.value = what;
    framedM.value = pointsM;
    steered.value = null;
  }

  function reset(): void {
    const { surfaces, site } = props.scenario;
    const oblique = surfaces[0] ? obliqueHeading(surfaces[0].normal) : obliqueHeading([0, -1, 0], 20);
    heading.value =
      solidGroups(site).length > 0 || site?.geojson ? { ...oblique, elevationRad: OVER_WALLS_RAD } : oblique;
    frame('site', sitePointsM(props.scenario));
  }

  function bringIntoSight(pointsM: Vec3[]): void {
    // While the scene is hidden it has no view, and then a camera that the user has steered is left alone.
    const isSeen = (pointM: Vec3): boolean =>
      view.value ? projectSegment(view.value, pointM, pointM, 2 * MARKER_RADIUS_PX) !== null : steered.value !== null;
    if (!pointsM.every(isSeen)) frame('site', [...sitePointsM(props.scenario), ...pointsM]);
  }

  reset();
  watch([() => props.frameKey, () => placedHandles(props.scenario)], ([frameKey, handles], [oldKey, oldHandles]) => {
    const known = new Set(oldHandles.map(({ key }) => key));
    if (frameKey !== oldKey) reset();
    else bringIntoSight(handles.filter(({ key }) => !known.has(key)).map(({ pointM }) => pointM));
  });

  return {
    view,
    isPlan,
    framedM,
    steer({ targetM, metresPerPixel, azimuthRad, elevationRad }) {
      steered.value = { targetM, metresPerPixel };
      if (!isPlan.value) heading.value = { azimuthRad, elevationRad };
    },
    showPlan: (wanted) => void (isPlan.value = wanted),
    fitAll() {
      const siteM = sitePointsM(props.scenario);
      const isFitted = !steered.value && framing.value === 'site' && String(siteM) === String(framedM.value);
      if (isFitted) frame('all', allPointsM(props.scenario));
      else frame('site', siteM);
    },
    fitPoints: (pointsM) => frame('selection', pointsM),
    fitSelection(selected) {
      const pointsM = selectionPointsM(props.scenario, selected);
      if (pointsM.length === 0) return;
      const surface = selected?.[0] === 'surfaces' ? props.scenario.surfaces[Number(selected[1])] : undefined;
      const normal = surface && unit(surface.normal);
      // The pattern is on the front.
      if (normal && view.value && !isPlan.value && dot(view.value.back, normal) < 0.7)
        heading.value = {
          ...obliqueHeading(normal, -15),
          elevationRad: 0.3 + 0.9 * normal[2] - 0.2 * Math.abs(normal[2]),
        };
      frame('selection', pointsM);
    },
  };
}
