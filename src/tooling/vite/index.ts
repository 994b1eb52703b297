export type { TranslateFunction } from '../../workflow/engines/function-engine.ts';
export type { PatoisOptions } from './options.ts';
export { patois } from './plugin.ts';
export { readTestResources, type TestResources } from './test-resources.ts';
