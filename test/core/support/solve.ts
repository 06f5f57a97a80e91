export { checked } from '../../support/load.ts';
export * from '../../support/threads.ts';
export * from '../../support/vectors.ts';
