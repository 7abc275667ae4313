import { z } from 'zod';
import { RUN_NAMES } from '../model/views';
import { componentMappingSchema } from '../settings/schema';
import { generateRequest } from './generate-params';

const nothing = z.strictObject({}).optional();
const folder = z.string().min(1);
const id = z.string().min(1);
const offset = z.int().nonnegative();
const commentText = z.string().trim().min(1, 'A comment needs some text');
const verdict = z.enum(['accepted', 'rejected', 'pending']);
/** Of source paths. */
const subfolder = z.string().optional();
const risk = z.enum(['safe', 'review']).optional();
const question = z.strictObject({ page: id, about: z.enum(['alert', 'comment']), id });
const edit = z
  .strictObject({ start: offset, end: offset, text: z.string() })
  .refine(({ start, end }) => start <= end, 'An edit cannot end before it starts');

/** What each method takes. `page` is a `PageSummary.id`. */
export const paramSchemas = {
  sinceLastLook: z.strictObject({ page: id }),
  markSeen: z.strictObject({ page: id, sourceHash: z.string() }),
  mergeConflicts: nothing,
  resolveMerge: nothing,
  exportReport: nothing,
  exportAllFeedback: nothing,
  modelSettings: z.strictObject({}).optional(),
  saveModelSettings: z.strictObject({
    settings: z
      .strictObject({
        endpoint: z.string(),
        models: z.array(z.string()),
        smallModels: z.array(z.string()),
        language: z.string().optional(),
      })
      .optional(),
    key: z.string().trim().optional(),
  }),
  askModel: question,
  modelRequests: question,
  inspectFolder: z.strictObject({ path: folder }),
  listFolders: z.strictObject({ path: folder.optional() }),
  tasks: nothing,
  recentFolders: nothing,
  forgetRecentFolder: z.strictObject({ from: folder }),
  open: z.strictObject({
    task: id.optional(),
    generate: generateRequest.optional(),
    /** The model writes the prose of what is generated. It is not remembered, so reopening sends nothing. */
    withModel: z.boolean().optional(),
    from: folder,
    to: folder.optional(),
    target: z.string().optional(),
    trust: z.boolean().optional(),
  }),
  openSample: nothing,
  cancel: z.strictObject({ run: z.enum(RUN_NAMES).optional() }).optional(),
  closeWorkspace: nothing,
  workspace: nothing,
  checkHelp: z.strictObject({ rule: id }),

  page: z.strictObject({ page: id }),
  preview: z.strictObject({ page: id }),
  previewImage: z.strictObject({ id }),
  decide: z.strictObject({ page: id, changeIds: z.array(id).min(1), state: verdict }),
  decidePage: z.strictObject({ page: id, state: verdict, seen: id.optional() }),
  editChange: z.strictObject({ page: id, changeId: id, texts: z.array(z.string()).min(1) }),
  typeInOutput: z.strictObject({ page: id, revision: z.int(), edits: z.array(edit).min(1) }),
  dismissAlerts: z.strictObject({ page: id, alertIds: z.array(id).min(1), dismissed: z.boolean() }),
  undo: nothing,
  redo: nothing,

  rules: z.strictObject({ folder: subfolder }),
  ruleSamples: z.strictObject({
    rule: id,
    folder: subfolder,
    risk,
    state: z.enum(['pending', 'accepted', 'rejected', 'edited']).optional(),
    offset: offset.default(0),
    limit: z.int().min(1).max(50).default(10),
  }),
  decideRule: z.strictObject({
    rule: id,
    state: verdict,
    folder: subfolder,
    risk,
    pages: z.array(id).optional(),
    groups: z.array(id).optional(),
    changes: z.array(z.strictObject({ page: id, changeId: id })).optional(),
    standing: z.boolean().optional(),
  }),
  decidePages: z.strictObject({ pages: z.array(id).min(1), state: verdict }),
  acceptSafe: z.strictObject({ folder: subfolder }),
  withdrawStanding: z.strictObject({ rule: id, folder: subfolder }),
  search: z.strictObject({ query: z.string().trim().min(1) }),
  overview: nothing,
  runStats: nothing,

  addComment: z.strictObject({ page: id, line: z.int().positive().optional(), text: commentText }),
  editComment: z.strictObject({ page: id, commentId: id, text: commentText }),
  resolveComment: z.strictObject({ page: id, commentId: id, resolved: z.boolean() }),
  deleteComment: z.strictObject({ page: id, commentId: id }),
  setChecked: z.strictObject({ page: id, checked: z.boolean() }),
  exportFeedback: nothing,
  importFeedback: z.strictObject({ text: z.string() }),

  components: nothing,
  mapComponent: z.strictObject({ name: id, mapping: componentMappingSchema }),
  chooseTarget: z.strictObject({ page: id, targetPath: id }),
  resolveConflict: z.strictObject({ page: id, conflictId: id, keep: z.enum(['mine', 'proposed']) }),

  write: z.strictObject({ pages: z.enum(['decided', 'all']), force: z.boolean().optional() }),
  commitPlan: nothing,
  commit: z.strictObject({
    message: z.string().trim().min(1, 'A commit needs a message'),
    newBranch: z.string().trim().min(1).optional(),
  }),
};
