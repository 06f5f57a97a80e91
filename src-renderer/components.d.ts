// For the linter, which cannot look into a component. vue-tsc finds the real files first.
declare module '*.vue' {
  import type { Component } from 'vue';
  const component: Component;
  export default component;
}
