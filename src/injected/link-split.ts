import type { Boot } from '../localization/boot.ts';
import { createSplitResources } from '../localization/resources/split-resources.ts';

/** The set-up of an app that is built with `split`. The build wraps each of its `import()` calls in `withText`. */
export function linkSplit(boot: Boot): void {
  const plan = boot.manifest.split ?? { main: {}, chunks: {}, whole: {} };
  const { sources, admitChunk } = createSplitResources(plan, boot.hosted, document.documentElement.lang);
  boot.sources = { ...boot.sources, ...sources };
  boot.withText = async (chunk, loadCode) => {
    const text = admitChunk(chunk);
    if (plan.acting?.includes(chunk)) await text;
    const [module] = await Promise.all([loadCode(), text]);
    return module;
  };
}
