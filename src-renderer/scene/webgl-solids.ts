import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  type Scene,
  ShapeUtils,
  SRGBColorSpace,
  Vector2,
  type Vector3,
} from 'three';
import { clamp, subtract, type Vec3 } from '../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import { cornersAround, sidesOfSolid, type SolidGroup } from '../site/solids.ts';
import type { View } from './camera.ts';
import { type Look, shadeOf, WALL_OPACITY } from './solid-look.ts';

interface Model {
  /** Its vertices are measured from here, since float32 would not hold the world's metres. */
  originM: Vec3;
  faces: Mesh<BufferGeometry, MeshBasicMaterial>;
  edges: LineSegments<BufferGeometry, LineBasicMaterial>;
  holder: Group;
}

/** Edges fade as buildings shrink under this, or a city would be all edges. */
const OUTLINED_FROM_PX = 14;

/** A whole group is one mesh, so that a city takes two calls to draw. */
function modelOf(solids: SolidGroup): Model {
  const originM = cornersAround(solids)[0]!;
  const [positions, shades, lines]: [number[], number[], number[]] = [[], [], []];
  const vertex = ([x, y]: PlanPoint, z: number): Vec3 => subtract([x, y, z], originM);
  for (const solid of solids) {
    const { kind, rings, baseM, topM } = solid;
    for (const side of sidesOfSolid(solid)) {
      const [from, to] = side;
      // Vertex colours are linear, and shades are of the displayed colour.
      const shade = shadeOf(side) ** 2.2;
      const [a, b, c, d] = [vertex(from, baseM), vertex(to, baseM), vertex(to, topM), vertex(from, topM)];
      for (const corner of [a, b, c, a, c, d]) {
        positions.push(...corner);
        shades.push(shade, shade, shade);
      }
      lines.push(...a, ...d, ...d, ...c);
      // A building's next side draws this one's far edge.
      if (kind === 'wall') lines.push(...c, ...b, ...b, ...a);
    }
    if (kind === 'wall') continue;
    const [outline = [], ...courtyards] = rings.map((ring) => ring.map(([x, y]) => new Vector2(x, y)));
    const triangles = ShapeUtils.triangulateShape(outline, courtyards);
    // Only now, since triangulating drops a last corner that repeats the first.
    const corners = [outline, ...courtyards].flat();
    for (const index of triangles.flat()) {
      positions.push(...vertex([corners[index]!.x, corners[index]!.y], topM));
      shades.push(1, 1, 1);
    }
  }
  const geometryOf = (list: number[]) =>
    new BufferGeometry().setAttribute('position', new Float32BufferAttribute(list, 3));
  const isWalls = solids[0]?.kind === 'wall';
  const faces = new Mesh(
    geometryOf(positions).setAttribute('color', new Float32BufferAttribute(shades, 3)),
    new MeshBasicMaterial({
      vertexColors: true,
      ...(isWalls && {
        side: DoubleSide,
        forceSinglePass: true,
        transparent: true,
        opacity: WALL_OPACITY,
        depthWrite: false,
      }),
      // Behind its own edges, and behind a panel or a map in its plane.
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 2,
    }),
  );
  const edges = new LineSegments(geometryOf(lines), new LineBasicMaterial({ transparent: true, depthWrite: false }));
  faces.frustumCulled = edges.frustumCulled = false;
  const holder = Object.assign(new Group().add(faces, edges), { matrixAutoUpdate: false });
  return { originM, faces, edges, holder };
}

export interface SolidLayer {
  /** `order` is their place among what is transparent. */
  show(groups: readonly SolidGroup[], view: View, look: Look, order: number): void;
  dispose(): void;
}

export function solidLayer(scene: Scene, inView: (view: View, offsetM: Vec3) => Vector3): SolidLayer {
  const models = new Map<SolidGroup, Model>();

  function keep(groups: readonly SolidGroup[]): void {
    for (const [group, { faces, edges, holder }] of models) {
      if (groups.includes(group)) continue;
      for (const part of [faces.geometry, faces.material, edges.geometry, edges.material]) part.dispose();
      scene.remove(holder);
      models.delete(group);
    }
    for (const group of groups.filter((candidate) => !models.has(candidate))) {
      const model = modelOf(group);
      models.set(group, model);
      scene.add(model.holder);
    }
  }

  return {
    show(groups, view, look, order) {
      keep(groups);
      for (const [group, { originM, faces, edges, holder }] of models) {
        holder.matrix
          .makeBasis(inView(view, [1, 0, 0]), inView(view, [0, 1, 0]), inView(view, [0, 0, 1]))
          .setPosition(inView(view, subtract(originM, view.targetM)));
        holder.matrixWorldNeedsUpdate = true;
        const [red, green, blue] = look.solids[group[0]!.kind];
        faces.material.color = new Color().setRGB(red / 255, green / 255, blue / 255, SRGBColorSpace);
        const meanRadiusM = group.reduce((total, { radiusM }) => total + radiusM, 0) / group.length;
        const sharpness = group[0]!.kind === 'wall' ? 1 : meanRadiusM / view.metresPerPixel / OUTLINED_FROM_PX;
        edges.material.setValues({ color: look.edge, opacity: clamp(sharpness, 0.25, 0.8) });
        faces.renderOrder = edges.renderOrder = order;
      }
    },
    dispose: () => keep([]),
  };
}
