// What the tree and the menus ask of the scene, which may not be on the page yet. The scene clears each when it obeys.

import { shallowReactive } from 'vue';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { SiteList } from './parts.ts';

export const sceneRequests = shallowReactive<{ draw?: SiteList; frame?: KeyPath; showsRays?: boolean }>({});
