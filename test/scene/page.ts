// The scene alone on a page, with a parent that applies its moves.

import { createApp, h, shallowReactive } from 'vue';
import SceneView from '../../src-renderer/scene/SceneView.vue';
import '../../src-renderer/style/tokens.css';

const props = shallowReactive({ scenario: null, cells: {}, maps: [], selected: null, dark: false, frameKey: '' });
const moves = [];

function onMove(path, pointM, isFinal) {
  moves.push({ path: path.join('.'), pointM, isFinal });
  const scenario = structuredClone(props.scenario);
  path.slice(0, -1).reduce((parent, key) => parent[key], scenario)[path.at(-1)] = pointM;
  props.scenario = scenario;
}

Object.assign(window, { props, moves });
document.body.style.cssText = 'margin: 0; height: 100vh';
createApp({
  render: () => props.scenario && h(SceneView, { ...props, onMove, onSelect: (path) => (props.selected = path) }),
}).mount(document.body);
