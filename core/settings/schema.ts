import { z } from 'zod';
import { REFERENCE_GROUPINGS } from '../model/generators';

const componentName = z.string().regex(/^[A-Za-z][\w.]*$/, 'must be a component name, such as Card');

export const componentMappingSchema = z.union([
  z.literal('children').describe('Drop the tags and keep what is between them'),
  z.strictObject({
    component: componentName.describe('The target component to write instead'),
    props: z
      .record(
        z.string(),
        z
          .string()
          .regex(/^[A-Za-z_][\w-]*$/)
          .nullable(),
      )
      .optional()
      .describe('Old prop name to new name. null drops the prop; props not listed are kept'),
  }),
  z.strictObject({ snippet: z.string().describe('A file in the target, such as /snippets/banner.mdx') }),
]);

const levelSchema = z.enum(['error', 'warning', 'info', 'off']);

const patterns = z.union([z.string().min(1), z.array(z.string().min(1))]).optional();

const topicSchema = z.strictObject({
  title: z.string().trim().min(1).describe("The page's title"),
  paths: patterns.describe('Globs for the file that declares a symbol, such as src/auth/**'),
  names: patterns.describe("Globs for a symbol's name, such as *Error"),
  kinds: patterns.describe('Kinds of symbol, such as class or function'),
});

const referenceSchema = z.strictObject({
  groupBy: z.enum(REFERENCE_GROUPINGS).optional().describe('Whether a page holds a topic or a module'),
  sourceUrl: z.url().optional().describe("What a file's path is appended to, for source links"),
  exclude: patterns.describe('Globs for files to leave out of the reference and the README'),
  topics: z.array(topicSchema).optional().describe('A symbol goes to the first topic whose conditions all hold'),
});

const sectionSchema = z.strictObject({
  title: z.string().trim().min(1).describe("The section's heading"),
  prompt: z.string().trim().min(1).describe('What it should say'),
  in: z.enum(['readme', 'reference']).optional().describe('The only one of the two that gets it'),
});

export const settingsSchema = z.strictObject({
  source: z.string().optional().describe('The source platform, where detection gets it wrong'),
  target: z.string().optional().describe('The target platform'),
  oldSiteUrl: z.url().optional().describe('The address of the old site, where its config does not give it'),
  newSiteUrl: z.url().optional().describe('The address of the new site, for new_url in the slug map'),
  basePath: z.string().optional().describe('A path that the new site is served under, such as /docs'),
  keepTags: z.boolean().optional().describe('Keep the tags frontmatter key'),
  keepStaticPrefix: z.boolean().optional().describe('Copy static/img/a.png to static/img/a.png, not img/a.png'),
  components: z.record(z.string(), componentMappingSchema).optional().describe('What each unknown component becomes'),
  reference: referenceSchema.optional().describe('The API reference that is generated from code'),
  sections: z.array(sectionSchema).optional().describe('Sections that `generate --model` has a model write'),
  checks: z.record(z.string(), levelSchema).optional().describe('The level of each check, by its id'),
});

export type ComponentMapping = z.infer<typeof componentMappingSchema>;
export type TopicRule = z.infer<typeof topicSchema>;
export type Level = z.infer<typeof levelSchema>;
export type Settings = z.infer<typeof settingsSchema>;
