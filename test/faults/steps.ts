// One whole review, as steps that can tell afterwards whether they took effect.
import type { Call } from '../../core/api/contract';

export interface Step {
  name: string;
  run(call: Call): Promise<unknown>;
  holds(call: Call): Promise<boolean>;
}

// B gains a component, so in place it is also renamed to .mdx.
const [A, B, C] = ['docs/a.mdx', 'docs/b.md', 'docs/c.mdx'];
const text = (title: string) =>
  `---\ntitle: ${title}\n---\n\nWelcome to ${title}.\n\n:::tip\nRead on.\n:::\n\nThe end.\n`;
const pages = { [A]: text('A'), [B]: text('B'), [C]: text('C') };
const navigation = { pages: ['docs/a', 'docs/b', 'docs/c'] };

export const SITES = {
  'to a new folder': {
    ...pages,
    'docusaurus.config.js': `module.exports = { title: 'T', url: 'https://old.example.com', baseUrl: '/', presets: [['classic', { docs: {} }]] };`,
  },
  'in place': {
    ...pages,
    'docs.json': JSON.stringify({ name: 'T', theme: 'mint', colors: { primary: '#000000' }, navigation }),
  },
};

const pageOf = (call: Call, page: string) => call('page', { page }).catch(() => call('page', { page: `${page}x` }));
const outputOf = async (call: Call, page: string) => (await pageOf(call, page)).output;

async function areDecided(call: Call) {
  const pages = await Promise.all([B, C].map((page) => pageOf(call, page)));
  return pages.every(({ summary }) => summary.counts.pending === 0);
}

export const STEPS: Step[] = [
  {
    name: 'reject',
    run: (call) => call('decidePage', { page: A, state: 'rejected' }),
    holds: async (call) => (await outputOf(call, A)).includes(':::tip'),
  },
  {
    name: 'type',
    async run(call) {
      const { output, revision } = await call('page', { page: C });
      const start = output.indexOf('The end.');
      await call('typeInOutput', { page: C, revision, edits: [{ start, end: start, text: 'Typed by hand.\n\n' }] });
    },
    holds: async (call) => (await outputOf(call, C)).includes('Typed by hand.'),
  },
  {
    name: 'decide in bulk',
    run: (call) => call('decidePages', { pages: [B, C], state: 'accepted' }),
    holds: areDecided,
  },
  {
    name: 'write',
    run: async (call) => {
      const { findings } = await call('write', { pages: 'all' });
      const failure = findings.find(({ severity }) => severity === 'error');
      if (failure) throw new Error(failure.message);
    },
    holds: async (call) => (await call('page', { page: C })).summary.written,
  },
  {
    name: 'commit',
    run: (call) => call('commit', { message: 'Move the docs' }),
    holds: async (call) => /nothing to commit/.test((await call('commitPlan')).blocker ?? ''),
  },
];
