export * from '../../support/scenes.ts';
