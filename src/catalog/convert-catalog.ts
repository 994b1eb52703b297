import type { Catalog, FileFormat, ResourceFile, SourceFile } from './catalog.ts';
import { type Problem, quote } from './catalog-error.ts';
import { editFile } from './editing/edit-file.ts';
import { resxObstacle } from './editing/edit-resx.ts';
import type { FileEdit } from './editing/file-edit.ts';
import { decode } from './formats/decode.ts';
import { strictJson } from './formats/strict-json.ts';
import { withoutExtension } from './layout/placement.ts';
import { convertMessage } from './messages/convert-message.ts';

export interface Conversion {
  files: SourceFile[];
  /** One for each message that the target cannot express. */
  problems: Problem[];
}

export interface ConversionOptions {
  keepSyntax?: boolean;
  /** With `false`, no comment is written, and JSON is strict. */
  comments?: boolean;
}

/** A file that is already in the target's format keeps its layout, its syntax and its dialect. */
function passThrough(file: ResourceFile, { comments = true }: ConversionOptions): SourceFile {
  const path = file.path.replace(/\.(jsonc|resw)$/i, `.${file.format}`);
  if (comments) return { path, bytes: file.bytes };
  if (file.format === 'json') {
    return { path, bytes: new TextEncoder().encode(strictJson(decode(file.bytes, 'json').text)) };
  }
  const edits = Array.from(file.messages.keys(), (key) => ({ path: [key], comment: '' }));
  return editFile({ path, bytes: file.bytes }, edits);
}

function convertFile(
  file: ResourceFile,
  format: FileFormat,
  options: ConversionOptions,
  problems: Problem[],
) {
  const { keepSyntax = false, comments = true } = options;
  const syntax = keepSyntax ? file.syntax : format === 'resx' ? 'dotnet' : 'default';
  const edits: FileEdit[] = [];
  for (const message of file.messages.values()) {
    const { key, text, line, column } = message;
    const comment = comments ? message.comment : undefined;
    const report = (cause: string, fix: string) =>
      problems.push({ file: file.shownPath, line, column, cause, fix });
    const jsonObstacle = key === '$schema' ? 'that name is reserved' : undefined;
    const obstacle = format === 'resx' ? resxObstacle(key, text, comment) : jsonObstacle;
    if (obstacle) {
      report(`${quote(key)} is left out: ${obstacle}`, 'Change it, and convert again');
      continue;
    }
    const converted = convertMessage(text, file.syntax, syntax);
    if (converted.lost) {
      report(
        `${quote(key)} changes meaning: the ${syntax} syntax cannot express ${converted.lost}`,
        `Reword it, or convert with --keep-syntax and set the resource's syntax to ${file.syntax}`,
      );
    }
    edits.push({ path: [key], text: converted.text, comment });
  }
  return editFile({ path: `${withoutExtension(file.path)}.${format}`, bytes: new Uint8Array() }, edits, file);
}

/** Every file in `format`, under the same name. Those already in it are passed through. */
export function convertCatalog(
  catalog: Catalog,
  format: FileFormat,
  options: ConversionOptions = {},
): Conversion {
  const problems: Problem[] = [];
  const files = [...catalog.resources.values()]
    .flatMap((resource) => [...resource.files.values()])
    .map((file) =>
      file.format === format ? passThrough(file, options) : convertFile(file, format, options, problems),
    );
  return { files, problems };
}
