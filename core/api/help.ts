import { UserError } from '../model/errors';
import type { CheckHelp } from '../model/views';
import { CHECKS } from '../qa';
import type { Check } from '../qa/types';

export const checkNamed = (rule: string): Check | undefined => CHECKS.find(({ id }) => id === rule);

export function checkHelp(rule: string): CheckHelp {
  const check = checkNamed(rule);
  if (!check) throw new UserError(`There is no check called ${rule}.`);
  const { id, title, severity, help } = check;
  return { id, title, severity, text: help.text, examples: help.examples.map(({ bad, good }) => ({ bad, good })) };
}
