import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse as parseYaml } from 'yaml';
import { relativePath } from '../base/paths';
import type { Folder } from '../files/folder';
import { messageOf } from '../model/errors';
import { strict, textFunctions, urlClass } from './globals';
import type { Run } from './run';
import { addressText, Callable, dict, fromData, functions, isDict, toText, type Dict, type Value } from './values';

/** A path as Folder names it. `base` is the folder, also as Folder names it, that a relative path starts from. */
export function folderPath(folder: Folder, base: string, file: string): string {
  const absolute = path.resolve(folder.absolute(base), file);
  return relativePath(folder.root, absolute) || '.';
}

export function pathOrFileUrl(value: Value): string {
  const text = addressText(value);
  return text.startsWith('file:') ? fileURLToPath(text) : text;
}

function pathModule(run: Run, flavour: path.PlatformPath, workingDir: string): Dict {
  const { join, dirname, basename, extname, normalize, isAbsolute, parse, sep } = flavour;
  const resolve = (...parts: string[]): string => flavour.resolve(workingDir, ...parts);
  const relative = (from: string, to: string): string => flavour.relative(resolve(from), resolve(to));
  const table = { join, dirname, basename, extname, normalize, isAbsolute, parse, resolve, relative };
  return dict({ sep, ...textFunctions(run, table) });
}

function fsModule(run: Run, folder: Folder, workingDir: string): Dict {
  const locate = (file: Value): string => folderPath(folder, workingDir, pathOrFileUrl(file));
  const missing = (file: string): Value => run.fail(`${file} does not exist in the opened folder`);
  const stats = (file: string): Dict =>
    functions({ isFile: () => folder.isFile(file), isDirectory: () => folder.isFolder(file) });
  const readFile = strict(run, (file) => {
    try {
      return folder.readText(locate(file));
    } catch (error) {
      return run.fail(messageOf(error).replace(/\.$/, ''));
    }
  });
  const readdir = strict(run, (directory, options) => {
    const at = locate(directory);
    if (!folder.isFolder(at)) return missing(at);
    if (isDict(options) && options.recursive) return run.unknown('it lists a folder recursively');
    const names = [...folder.entries(at).keys()];
    if (!isDict(options) || !options.withFileTypes) return names;
    return names.map((name) => dict({ name, ...stats(`${at}/${name}`) }));
  });
  const stat = strict(run, (file) => (folder.kindOf(locate(file)) ? stats(locate(file)) : missing(locate(file))));
  const existsSync = strict(run, (file) => folder.kindOf(locate(file)) !== undefined);
  const promises = functions({ readFile, readdir, stat });
  const sync = functions({ readFileSync: readFile, readdirSync: readdir, statSync: stat, lstatSync: stat, existsSync });
  return dict({ promises, ...sync });
}

/** Meta's sites choose with these between what they publish and what they keep inside. */
function publicContentModule(run: Run): Dict {
  const taken = (value: Value): Value => (value instanceof Callable ? run.call(value, []) : value);
  return functions({
    isInternal: () => false,
    fbContent: (parts) => (isDict(parts) ? (taken(parts.external) ?? []) : parts),
    fbInternalOnly: () => [],
  });
}

function yamlModule(run: Run): Dict {
  const parse = strict(run, (text) => {
    try {
      return fromData(parseYaml(toText(text), { logLevel: 'error' }));
    } catch {
      return run.fail('the YAML that it reads is not valid');
    }
  });
  return functions({ parse, load: parse, safeLoad: parse });
}

/** Stand-ins for the modules that configs compute with. They read through the Folder, and write nothing. */
export function makeNodeModules(run: Run, folder: Folder, workingDir: string, createRequire: Callable): Dict {
  const cwd = folder.absolute(workingDir);
  const posix = pathModule(run, path.posix, cwd);
  const fs = fsModule(run, folder, workingDir);
  const URL = urlClass(run);
  const url = functions({
    fileURLToPath: strict(run, pathOrFileUrl),
    pathToFileURL: strict(run, (file) => URL.call([pathToFileURL(path.resolve(cwd, toText(file))).href])),
  });
  return dict({
    path: dict({ ...pathModule(run, path, cwd), posix }),
    'path/posix': posix,
    fs,
    'fs-extra': fs,
    'fs/promises': fs.promises,
    url: dict({ ...url, URL }),
    module: dict({ createRequire }),
    yaml: yamlModule(run),
    'js-yaml': yamlModule(run),
    'docusaurus-plugin-internaldocs-fb/internal': publicContentModule(run),
    'internaldocs-fb-helpers': publicContentModule(run),
  });
}
