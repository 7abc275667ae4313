import { UserError } from '../model/errors';
import { Checker } from './checker';
import { CHECKS } from './checks';
import { guesser } from './sites/suggest';
import type { Check } from './types';

export { Checker, CHECKS };
export { folderFiles, memoryFiles } from './sites/files';
export type * from './types';

export function checkNamed(id: string, where = ''): Check {
  const check = CHECKS.find((each) => each.id === id);
  if (check) return check;
  const meant = guesser(() => CHECKS.map((each) => each.id))(id)?.found;
  const hint = meant ? `Did you mean ${meant}?` : 'galley check --list names them all.';
  throw new UserError(`${where}there is no check called "${id}". ${hint}`);
}
