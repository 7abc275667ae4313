import { z } from 'zod';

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

export const settingsSchema = z.strictObject({
  source: z.string().optional().describe('The source platform, where detection gets it wrong'),
  target: z.string().optional().describe('The target platform'),
  oldSiteUrl: z.url().optional().describe('The address of the old site, where its config does not give it'),
  newSiteUrl: z.url().optional().describe('The address of the new site, for new_url in the slug map'),
  basePath: z.string().optional().describe('A path that the new site is served under, such as /docs'),
  keepTags: z.boolean().optional().describe('Keep the tags frontmatter key'),
  keepStaticPrefix: z.boolean().optional().describe('Copy static/img/a.png to static/img/a.png, not img/a.png'),
  components: z.record(z.string(), componentMappingSchema).optional().describe('What each unknown component becomes'),
  checks: z.record(z.string(), levelSchema).optional().describe('The level of each check, by its id'),
});

export type ComponentMapping = z.infer<typeof componentMappingSchema>;
export type Level = z.infer<typeof levelSchema>;
export type Settings = z.infer<typeof settingsSchema>;
