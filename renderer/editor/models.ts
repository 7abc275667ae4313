import { languageOf } from './languages';
import { monaco } from './monaco';

export function emptyModel(): monaco.editor.ITextModel {
  const model = monaco.editor.createModel('');
  model.updateOptions({
    trimAutoWhitespace: false,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return model;
}

/** Makes `model` hold another file. Its marks and its undo history go with the old text. */
export function loadText(model: monaco.editor.ITextModel, text: string, path: string): void {
  model.setValue(text);
  // On Windows a text with no line break would get CRLF, and core's offsets count LF.
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  model.detectIndentation(true, 4);
  monaco.editor.setModelLanguage(model, languageOf(path));
}
