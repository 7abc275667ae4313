// Selectors for ESLint's `no-restricted-syntax` that keep the UI from telling tasks apart by name.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

const names = readdirSync(join(root, 'core/tasks'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

const literal = `Literal[value=/^(${names.join('|')})$/]`;
/** The `task` of a progress event names a kind of background work. */
const field = 'MemberExpression[property.name="task"][object.name!="progress"][object.property.name!="progress"]';
const infoName =
  'MemberExpression[property.name="name"]:matches([object.name=/^task(Info)?$/], [object.property.name="taskInfo"])';
const name = `:matches(Identifier[name="task"], ${field}, ${infoName})`;
const comparison = ':matches(BinaryExpression[operator=/^[!=]==?$/], SwitchStatement)';
const lookUp = 'CallExpression[callee.property.name=/^(includes|has|get)$/]';

export const taskNameComparisons = [
  `BinaryExpression > ${literal}`,
  `:matches(${comparison}, ${lookUp}, MemberExpression[computed=true]) > ${name}:not(.object)`,
  `:matches(${comparison}, ${lookUp}, MemberExpression[computed=true]) > ChainExpression > ${name}`,
].map((selector) => ({ selector, message: 'Ask what the task can do (TaskInfo), and never compare its name.' }));
