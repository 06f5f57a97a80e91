// The scene alone on a page, with a parent that applies its moves.

import { createApp, h, shallowReactive } from 'vue';
import SceneView from '../../src-renderer/scene/SceneView.vue';
import '../../src-renderer/style/tokens.css';

const props = shallowReactive({ scenario: null, cells: {}, maps: [], selected: null, dark: false, frameKey: '' });
const moves = [];

function onEdit(edits) {
  const scenario = structuredClone(props.scenario);
  for (const [path, value] of edits)
    path.slice(0, -1).reduce((parent, key) => parent[key], scenario)[path.at(-1)] = value;
  props.scenario = scenario;
}

function onMove(path, pointM, isFinal) {
  moves.push({ path: path.join('.'), pointM, isFinal });
  onEdit([[path, pointM]]);
}

Object.assign(window, { props, moves });
document.body.style.cssText = 'margin: 0; height: 100vh';
createApp({
  render: () =>
    props.scenario && h(SceneView, { ...props, onMove, onEdit, onSelect: (path) => (props.selected = path) }),
}).mount(document.body);
