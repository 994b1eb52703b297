import { requireCulture } from '../../../catalog/require-culture.ts';
import type { SuggestionRequest } from '../../../editor/suggestions/suggester.ts';
import { createOverlay } from '../../../editor/workspace/overlay.ts';
import type { TranslateOptions } from '../../../workflow/engines/create-engine.ts';
import { suggest } from '../../../workflow/machine/suggest.ts';
import { openEngine } from '../../engines/open-engine.ts';
import type { LiveProject } from '../live-project.ts';
import { jsonEndpoint, readJsonBody } from './json-endpoint.ts';
import { Refusal } from './refusal.ts';

const isListOf = (list: unknown, fields: readonly string[]) =>
  Array.isArray(list) && list.every((item) => fields.every((field) => typeof item?.[field] === 'string'));

function isRequest(body: unknown): body is SuggestionRequest {
  const { culture, entries, edits } = Object(body);
  return (
    typeof culture === 'string' &&
    isListOf(entries, ['resource', 'key']) &&
    isListOf(edits, ['resource', 'culture', 'key', 'field', 'value'])
  );
}

/** Runs the configured engine for the editor, so that its key stays in this process. It writes nothing. */
export function suggestionsEndpoint(options: TranslateOptions | undefined, live: LiveProject) {
  return jsonEndpoint(async (request, signal) => {
    if (request.method !== 'POST') throw new Refusal(405, 'Use POST.');
    const engine = openEngine(options);
    if (!engine)
      throw new Refusal(404, 'There is no engine. Set `translate.engine` in the options of patois().');
    const body = await readJsonBody(request);
    if (!isRequest(body)) throw new Refusal(400, 'The request does not name a culture and its messages.');
    const [files] = (await live.current()).catalogs;
    const catalog = createOverlay(files)(body.edits, files.cultures);
    return suggest(
      { catalog, engine, glossary: options?.glossary },
      requireCulture(body.culture),
      body.entries,
      signal,
    );
  });
}
