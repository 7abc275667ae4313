// In Node 20, `{ ...a, b }` gives each result a hidden class of its own. That is ten times slower to make, and it undoes the
// optimisation of all code that reads it. With any other element first, here `...null`, the results share one class.
import { parseSync, Visitor } from 'vite';

export function withStableSpreads(fileName, code) {
  const starts = [];
  new Visitor({
    ObjectExpression({ properties: [first, second] }) {
      if (second && first.type === 'SpreadElement') starts.push(first.start);
    },
  }).visit(parseSync(fileName, code).program);
  starts.sort((a, b) => a - b);
  return [0, ...starts].map((start, index) => code.slice(start, starts[index])).join('...null, ');
}

/** It runs last, since the bundler would take the empty spread out again. */
export const stableSpread = {
  name: 'stable-spread',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk') file.code = withStableSpreads(file.fileName, file.code);
    }
  },
};
