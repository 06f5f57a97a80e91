import {
  BufferGeometry,
  type Camera,
  DataTexture,
  DoubleSide,
  Float32BufferAttribute,
  GreaterDepth,
  LessEqualDepth,
  LinearMipmapLinearFilter,
  Mesh,
  MeshBasicMaterial,
  OrthographicCamera,
  PerspectiveCamera,
  Scene,
  SRGBColorSpace,
  Vector3,
  WebGLRenderer,
} from 'three';
import { degrees } from '../../src-shared/math/units.ts';
import { dot, scale, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { SolidGroup } from '../site/solids.ts';
import { NEAR_SHARE, type View } from './camera.ts';
import type { Painter } from './painter.ts';
import { frontOf, type Picture, pictureSeen, type Sheet } from './sheets.ts';
import type { Look } from './solid-look.ts';
import { solidLayer } from './webgl-solids.ts';

/** How deep the view is, in view widths. Tied to the zoom, the depth buffer's precision is the same at any scale. */
const DEPTH_IN_VIEW_SIDES = 1000;
/** Of the part of a panel that a map or a building hides. */
const HIDDEN_OPACITY = 0.85;

/** The GPU is given pixels about the target, along the view's own axes, since float32 would not hold the world's metres. */
function inView(view: View, offsetM: Vec3): Vector3 {
  return new Vector3(dot(offsetM, view.right), dot(offsetM, view.up), dot(offsetM, view.back)).divideScalar(
    view.metresPerPixel,
  );
}

function cameraOf({ width, height, eyeM, metresPerPixel, hasPerspective }: View): Camera {
  const depth = DEPTH_IN_VIEW_SIDES * Math.max(width, height);
  if (!hasPerspective) return new OrthographicCamera(-width / 2, width / 2, height / 2, -height / 2, -depth, depth);
  const eye = eyeM / metresPerPixel;
  const camera = new PerspectiveCamera(
    degrees(2 * Math.atan(height / 2 / eye)),
    width / height,
    NEAR_SHARE * eye,
    depth,
  );
  camera.position.z = eye;
  return camera;
}

/** x runs along a picture's rows and y down its columns, so that its first row of bytes is at y = 0. */
function unitSquare(): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute([0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0], 3))
    .setAttribute('uv', new Float32BufferAttribute([0, 0, 1, 0, 1, 1, 0, 1], 2))
    .setIndex([0, 1, 2, 0, 2, 3]);
}

function textureOf({ rgba, width, height }: Picture): DataTexture {
  const texture = new DataTexture(new Uint8Array(rgba.buffer), width, height);
  texture.colorSpace = SRGBColorSpace;
  // Enlarged, cells stay square; reduced, they are averaged, or a phase ramp would show false fringes.
  texture.minFilter = LinearMipmapLinearFilter;
  texture.generateMipmaps = true;
  texture.needsUpdate = true;
  return texture;
}

/** null without WebGL. `onContext` hears when the GPU is lost (false) and when it is back (true). */
export function webglPainter(onContext: (isUsable: boolean) => void): Painter | null {
  const canvas = document.createElement('canvas');
  // Asked for here, since three.js logs an error when it is refused.
  const context = canvas.getContext('webgl2', { alpha: true, antialias: true });
  if (!context || context.isContextLost()) return null;
  const renderer = new WebGLRenderer({ canvas, context, alpha: true });
  const listening = new AbortController();
  canvas.addEventListener('webglcontextlost', () => onContext(false), listening);
  canvas.addEventListener('webglcontextrestored', () => onContext(true), listening);

  const scene = new Scene();
  const solids = solidLayer(scene, inView);
  const square = unitSquare();
  const meshes: Mesh<BufferGeometry, MeshBasicMaterial>[] = [];
  let textures = new Map<Picture, DataTexture>();

  function meshAt(index: number): Mesh<BufferGeometry, MeshBasicMaterial> {
    const known = meshes[index];
    if (known) return known;
    const settings = {
      side: DoubleSide,
      transparent: true,
      forceSinglePass: true,
      alphaTest: 0.5,
      polygonOffset: true,
    };
    const mesh = new Mesh(square, new MeshBasicMaterial(settings));
    Object.assign(mesh, { matrixAutoUpdate: false, frustumCulled: false, renderOrder: index });
    meshes.push(mesh);
    scene.add(mesh);
    return mesh;
  }

  function keepTextures(sheets: readonly Sheet[]): void {
    const kept = new Map<Picture, DataTexture>();
    for (const { picture } of sheets)
      if (picture && !kept.has(picture)) kept.set(picture, textures.get(picture) ?? textureOf(picture));
    for (const [picture, texture] of textures) if (!kept.has(picture)) texture.dispose();
    textures = kept;
  }

  function paint(sheets: readonly Sheet[], groups: readonly SolidGroup[], view: View, look: Look): void {
    keepTextures(sheets);
    const panels = sheets.filter(({ kind }) => kind === 'panel');
    const layers = [
      ...sheets.filter(({ kind, picture }) => kind === 'map' && picture).map((sheet) => ({ sheet, isHidden: false })),
      ...panels.map((sheet) => ({ sheet, isHidden: true })),
      ...panels.map((sheet) => ({ sheet, isHidden: false })),
    ];
    solids.show(groups, view, look, layers.length - 2 * panels.length - 0.5);
    for (const [index, mesh] of meshes.entries()) mesh.visible = index < layers.length;
    for (const [index, { sheet, isHidden }] of layers.entries()) {
      const mesh = meshAt(index);
      const normal = inView(view, scale(unit(frontOf(sheet)), view.metresPerPixel));
      mesh.matrix
        .makeBasis(inView(view, sheet.acrossM), inView(view, sheet.downM), normal)
        .setPosition(inView(view, subtract(sheet.cornerM, view.targetM)));
      mesh.matrixWorldNeedsUpdate = true;

      const { material } = mesh;
      const picture = pictureSeen(sheet, view);
      const map = picture && (textures.get(picture) ?? null);
      if (!map !== !material.map) material.needsUpdate = true;
      material.setValues({
        map,
        color: map ? '#ffffff' : look.plain,
        opacity: isHidden ? HIDDEN_OPACITY : 1,
        depthFunc: isHidden ? GreaterDepth : LessEqualDepth,
        depthWrite: !isHidden,
        // Of sheets in one plane, the later wins.
        polygonOffsetFactor: -0.25 * index,
        polygonOffsetUnits: -4 * index,
      });
    }

    const ratio = window.devicePixelRatio;
    if (canvas.width !== Math.floor(view.width * ratio) || canvas.height !== Math.floor(view.height * ratio))
      renderer.setDrawingBufferSize(view.width, view.height, ratio);
    renderer.render(scene, cameraOf(view));
  }

  function dispose(): void {
    listening.abort();
    keepTextures([]);
    solids.dispose();
    for (const { material } of meshes) material.dispose();
    square.dispose();
    renderer.dispose();
    // A browser allows a page only a few contexts, and is slow to collect them.
    if (!renderer.getContext().isContextLost()) renderer.forceContextLoss();
    canvas.remove();
  }

  return { canvas, paint, dispose };
}
