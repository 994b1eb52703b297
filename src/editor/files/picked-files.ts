import { isResourcePath, isSkipped } from '../../catalog/resource-paths.ts';

export interface PickedFile {
  path: string;
  file: File;
}

/** A folder holds all sorts, but a file that was picked by itself deserves a word if it is of no use. */
const isWanted = ({ path }: PickedFile) => !path.includes('/') || (isResourcePath(path) && !isSkipped(path));

export const chosenFiles = (files: Iterable<File>): PickedFile[] =>
  Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file })).filter(isWanted);

async function filesUnder(entry: FileSystemEntry): Promise<PickedFile[]> {
  const path = entry.fullPath.slice(1);
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path, file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: PickedFile[][] = [];
  // A reader gives a hundred entries at a time.
  while (!isSkipped(path)) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) break;
    found.push(...(await Promise.all(entries.map(filesUnder))));
  }
  return found.flat();
}

/** Call it during the event: a drop's items are gone after it. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<PickedFile[]> {
  const entries = Array.from(items).flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return chosenFiles(files);
  return (await Promise.all(entries.map(filesUnder))).flat().filter(isWanted);
}
