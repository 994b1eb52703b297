import type { Message, SourceFile } from '../../catalog/catalog.ts';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { EDITOR_POLICY } from './editor-policy.ts';
import type { WorkerAnswer } from './read-worker.ts';

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(url: string): string };
}

export interface WorkerReader {
  /** One file at a time. It rejects with a `CatalogError` for a faulty file, and otherwise if the worker fails. */
  read(file: SourceFile): Promise<Message[]>;
  close(): void;
}

/** A page may make a policy of one name only once. */
let trustedUrl: string | undefined;

function trusted(url: string): string {
  const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
  trustedUrl ??= trustedTypes
    ?.createPolicy(EDITOR_POLICY, { createScriptURL: () => url })
    .createScriptURL(url);
  return trustedUrl ?? url;
}

/** Parses files on another thread. */
export async function openWorkerReader(): Promise<WorkerReader> {
  const { default: url } = await import('virtual:patois/read-worker');
  const worker = new Worker(trusted(url), { type: 'module' });
  const failed = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('The worker that reads files has failed.'));
  });

  function ask(file: SourceFile | null): Promise<WorkerAnswer> {
    const answered = new Promise<WorkerAnswer>((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
    });
    worker.postMessage(file);
    return Promise.race([answered, failed]);
  }

  return {
    close: () => worker.terminate(),
    async read({ path, bytes }) {
      const messages: Message[] = [];
      for (let answer = await ask({ path, bytes }); ; answer = await ask(null)) {
        if ('problems' in answer) throw new CatalogError(answer.problems);
        messages.push(...answer.messages);
        if (answer.isLast) return messages;
      }
    },
  };
}
