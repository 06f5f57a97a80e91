export { dataSchemaOf } from './stored/results.ts';
