// The edges that diffract. Each belongs to one face, so that whoever sees the edge sees that face.

import type { Vec3 } from '../../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../../src-shared/scenario/contents.ts';
import type { Wedge } from '../optics/wedge.ts';
import { roofOver } from './blocks.ts';
import { alongOf, endsOf, type Face, isOpen, pointAlong, WELD_M } from './face.ts';
import type { Scene } from './scene.ts';
import { facesAt, gapM } from './walls.ts';

export interface Edge extends Wedge {
  startM: Vec3;
  lengthM: number;
  face: Face;
}

/** A hollow right angle does not diffract, and the ones near it hardly do. */
const LEAST_N = 0.55;
const STRAIGHT = 1e-9;

/** A face as it leaves a corner, seen from above. */
interface Spoke {
  face: Face;
  /** 1 along the face, and −1 against it. */
  sense: number;
  angleRad: number;
}

function spokesOf(face: Face, corner: PlanPoint): Spoke[] {
  const alongM = alongOf(face, ...corner);
  const reachM = Math.min(WELD_M, face.lengthM / 2);
  const senses = alongM < reachM ? [1] : alongM > face.lengthM - reachM ? [-1] : [1, -1];
  return senses.map((sense) => ({ face, sense, angleRad: Math.atan2(sense * face.nx, -sense * face.ny) }));
}

const turnRad = (from: Spoke, to: Spoke): number => (to.angleRad - from.angleRad + 2 * Math.PI) % (2 * Math.PI);

/** The open gaps between the spokes. Slabs form a wedge only where nothing opaque does. */
function wedgesBetween(all: readonly Spoke[]): Wedge[] {
  const opaque = all.filter(({ face }) => !face.isSlab);
  const spokes = (opaque.length > 0 ? opaque : all).toSorted((a, b) => a.angleRad - b.angleRad);
  return spokes.flatMap((first, at): Wedge[] => {
    const last = spokes[(at + 1) % spokes.length]!;
    const gap = (last.angleRad - first.angleRad) / Math.PI + (at === spokes.length - 1 ? 2 : 0);
    const n = Math.abs(gap - 1) < STRAIGHT ? 1 : gap;
    const isInBuilding = (first.face.roof !== null && first.sense > 0) || (last.face.roof !== null && last.sense < 0);
    if (isInBuilding || n < LEAST_N || (n === 1 && first.face.medium === last.face.medium)) return [];
    const [x, y] = [Math.cos(first.angleRad), Math.sin(first.angleRad)];
    const panes = (opaque.length > 0 ? all : [])
      .filter(({ face }) => face.isSlab)
      .map((spoke) => ({ angleRad: turnRad(first, spoke), slab: spoke.face }))
      .sort((a, b) => a.angleRad - b.angleRad);
    const sheets = opaque.length > 0 ? [] : n > 2 - STRAIGHT ? [first.face] : [first.face, last.face];
    const faces = { first: first.face.medium, last: last.face };
    return [{ along: [0, 0, 1], inFace: [x, y, 0], offFace: [-y, x, 0], n, ...faces, sheets, panes }];
  });
}

/** The pieces of a range between the cuts that lie within it. */
function piecesOf(fromM: number, toM: number, cutsM: readonly number[]): [fromM: number, toM: number][] {
  const inner = cutsM.filter((cutM) => cutM > fromM + WELD_M && cutM < toM - WELD_M).sort((a, b) => a - b);
  const ends = [fromM, ...new Set(inner), toM];
  return ends.slice(1).map((endM, at) => [ends[at]!, endM]);
}

function edgeOf(wedge: Wedge, startM: Vec3, lengthM: number, face: Face): Edge {
  const { along, inFace, offFace, n, first, last, sheets, panes } = wedge;
  return { along, inFace, offFace, n, first, last, sheets, panes, startM, lengthM, face };
}

function uprightEdges(scene: Scene, face: Face, corner: PlanPoint): Edge[] {
  const meeting = facesAt(scene.faceIndex, corner).filter(isOpen);
  const cutsM = meeting.flatMap(({ openBaseM, topM }) => [openBaseM, topM]);
  return piecesOf(face.openBaseM, face.topM, cutsM).flatMap(([fromM, toM]) => {
    const present = meeting.filter(({ openBaseM, topM }) => 2 * openBaseM < fromM + toM && 2 * topM > fromM + toM);
    if (present.find((other) => endsOf(other).some((end) => gapM(end, corner) <= WELD_M)) !== face) return [];
    const wedges = wedgesBetween(present.flatMap((other) => spokesOf(other, corner)));
    return wedges.map((wedge) => edgeOf(wedge, [...corner, fromM], toM - fromM, face));
  });
}

/** The top for `up` = 1 and the bottom for −1, but for where another face carries on or has the same edge. */
function levelEdges(scene: Scene, face: Face, up: number): Edge[] {
  const zM = up > 0 ? face.topM : face.baseM;
  if (zM === (up > 0 ? scene.ceiling : scene.ground)?.z) return [];
  const spans = face.fellows.map((fellow) => ({ fellow, endsM: endsOf(fellow).map(([x, y]) => alongOf(face, x, y)) }));
  const reaches = ({ openBaseM, topM }: Face, atM: number): boolean => openBaseM < atM && atM < topM;
  const cutsM = spans.flatMap(({ endsM }) => endsM);
  return piecesOf(0, face.lengthM, cutsM).flatMap(([fromM, toM]) => {
    const middleM = (fromM + toM) / 2;
    if (up < 0 && zM >= scene.streetM && (roofOver(scene.roofs, ...pointAlong(face, middleM))?.z ?? NaN) > zM - WELD_M)
      return [];
    const here = spans.filter(({ endsM }) => endsM[0]! < middleM !== endsM[1]! < middleM).map(({ fellow }) => fellow);
    const beyond = here.filter((fellow) => reaches(fellow, zM + up * WELD_M));
    const isShared = here.some((fellow) => fellow.index > face.index && reaches(fellow, zM - up * WELD_M));
    if (isShared || beyond.some((fellow) => face.isSlab || !fellow.isSlab)) return [];
    const wedge: Wedge = {
      along: [-face.ny, face.nx, 0],
      inFace: [0, 0, -up],
      offFace: [face.nx, face.ny, 0],
      n: face.roof ? 1.5 : 2,
      first: face.medium,
      last: face,
      sheets: face.isSlab ? [face] : [],
      panes: beyond.slice(-1).map((slab) => ({ angleRad: Math.PI, slab })),
    };
    return [edgeOf(wedge, [...pointAlong(face, fromM), zM], toM - fromM, face)];
  });
}

export function edgesOf(scene: Scene, face: Face): Edge[] {
  return (scene.edges[face.index] ??= isOpen(face)
    ? [
        ...endsOf(face).flatMap((corner) => uprightEdges(scene, face, corner)),
        ...levelEdges(scene, face, 1),
        ...(face.roof ? [] : levelEdges(scene, face, -1)),
      ]
    : []);
}
