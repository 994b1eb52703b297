export { TranslationEditor } from './translation-editor.tsx';
