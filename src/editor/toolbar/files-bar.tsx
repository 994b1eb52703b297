import { useRef } from 'preact/hooks';
import { SYNTAX_NAMES } from '../../catalog/check-options.ts';
import { DIALECT_NAMES } from '../../catalog/dialects/dialects.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';
import type { Desk } from '../desk.ts';
import { chosenFiles } from '../files/picked-files.ts';
import { useText } from '../texts/editor-text.ts';
import type { OpenedFiles } from '../workspace/opened-files.ts';
import { Choice } from './choice.tsx';
import { useCultureOptions } from './use-culture-options.ts';
import type { FileOpener } from './use-file-opener.ts';

const SYNTAX_LABELS: Record<SyntaxName, string> = { default: 'i18next', dotnet: '.NET', icu: 'ICU' };

function Picker({ label, folder, open }: { label: string; folder?: boolean; open: FileOpener }) {
  const t = useText();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" title={t('files.drop')} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        hidden
        multiple
        type="file"
        accept=".json,.jsonc,.resx,.resw"
        ref={input}
        {...(folder && { webkitdirectory: true })}
        onChange={({ currentTarget }) => {
          open(chosenFiles(currentTarget.files ?? []));
          // Or choosing the same file again would be no change.
          currentTarget.value = '';
        }}
      />
    </>
  );
}

/** What a plugin's options say about an app's files, the translator has to say about these. */
function OpenedOptions({ opened }: { opened: OpenedFiles }) {
  const t = useText();
  const { workspace } = opened;
  const { defaultCulture } = workspace.base.value;
  const cultures = useCultureOptions([...new Set([...workspace.cultures.value, 'en'])]);
  const close = () => (workspace.edits.peek().length === 0 || confirm(t('draft.confirm'))) && opened.close();
  return (
    <>
      <Choice
        label={t('files.source')}
        value={defaultCulture}
        options={cultures}
        onChange={(culture) => opened.configure({ defaultCulture: culture })}
      />
      <Choice
        label={t('files.syntax')}
        value={opened.options.value.syntax ?? 'default'}
        options={SYNTAX_NAMES.map((name) => [name, SYNTAX_LABELS[name]])}
        onChange={(syntax) => opened.configure({ syntax })}
      />
      <Choice
        label={t('files.dialect')}
        value={opened.options.value.dialect ?? 'plain'}
        options={DIALECT_NAMES.map((name) => [name, name])}
        onChange={(dialect) => opened.configure({ dialect })}
      />
      <button type="button" onClick={close}>
        {t('files.close')}
      </button>
    </>
  );
}

export function FilesBar({ desk, open }: { desk: Desk; open: FileOpener }) {
  const t = useText();
  const { opened, shown, chosen } = desk;
  return (
    <div class="pt-bar pt-files">
      {opened.files.value.length > 0 && (
        <Choice
          label={t('files.label')}
          value={shown.value}
          options={[
            ['app', t('files.app')],
            ['opened', t('files.opened')],
          ]}
          onChange={(name) => {
            chosen.value = name;
          }}
        />
      )}
      {shown.value === 'opened' && <OpenedOptions opened={opened} />}
      <Picker label={t('files.open')} open={open} />
      <Picker label={t('files.folder')} open={open} folder />
    </div>
  );
}
