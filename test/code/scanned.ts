import { qualifiedName, scanFolder, scanText } from '../../core/code';
import { Folder } from '../../core/files/folder';
import { tempFolder } from '../support/folders';

export const scanFiles = (files: Record<string, string | Uint8Array>) =>
  scanFolder(new Folder(tempFolder(files)), { cache: false });

export const kindsOf = ({ symbols }) => symbols.map((symbol) => `${symbol.kind} ${qualifiedName(symbol)}`);

export const firstSymbol = async (path: string, text: string) => (await scanText(path, text)).symbols[0];
