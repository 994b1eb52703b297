import { stripVTControlCharacters } from 'node:util';
import type { Logger } from 'vite';
import type { Files } from './output-files.ts';

/** A line of Vite's report is a path and then a size. */
const REPORT_LINE = /^(.+?)\s+[\d,.]+ kB/;

/** The path starts with the output folder, of any depth. */
function isAbout(files: Files, line: string): boolean {
  const segments = REPORT_LINE.exec(stripVTControlCharacters(line))?.[1]?.split('/') ?? [];
  return segments.some((_, start) => files.has(segments.slice(start).join('/')));
}

/**
 * Vite reports a build with a line for each file, and has no option to leave any out. Until the returned function
 * is called, one line stands for all of `files`, which may be thousands.
 */
export function foldReport(logger: Logger, files: Files): () => void {
  const { info } = logger;
  logger.info = (message, options) => {
    const lines = message.split('\n');
    const others = lines.filter((line) => !isAbout(files, line));
    const folded = lines.length - others.length;
    if (folded) others.unshift(`Patois: ${folded} pages and bundles`);
    info.call(logger, others.join('\n'), options);
  };
  return () => {
    logger.info = info;
  };
}
