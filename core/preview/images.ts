import { realpathSync } from 'node:fs';
import { extname } from 'node:path';
import { isInside, type Folder } from '../files/folder';
import { contentHash } from '../files/text';
import { UserError } from '../model/errors';
import { IMAGE_FILE } from '../rules/address';

const MAX_IMAGE_BYTES = 20 * 1024 * 1024;
const SUBTYPES: Record<string, string> = { svg: 'svg+xml', jpg: 'jpeg', jfif: 'jpeg', ico: 'x-icon', tif: 'tiff' };

export interface FileIn {
  folder: Folder;
  path: string;
}

export const liesInside = ({ folder, path }: FileIn): boolean =>
  folder.isFile(path) && isInside(folder.root, realpathSync.native(folder.absolute(path)));

/** The images that previews have shown. A UI asks for one by its id, and so can name no file of its own. */
export class Images {
  private readonly files = new Map<string, FileIn>();

  idOf(file: FileIn): string | undefined {
    if (!IMAGE_FILE.test(file.path) || !file.folder.isFile(file.path)) return undefined;
    const id = contentHash(file.folder.absolute(file.path));
    this.files.set(id, file);
    return id;
  }

  dataUrl(id: string): string {
    const file = this.files.get(id);
    if (!file) throw new UserError('No previewed page has this image.');
    const extension = extname(file.path).slice(1).toLowerCase();
    const bytes = file.folder.readBytes(file.path, MAX_IMAGE_BYTES);
    return `data:image/${SUBTYPES[extension] ?? extension};base64,${bytes.toString('base64')}`;
  }
}
