export * from '../../support/command.ts';
