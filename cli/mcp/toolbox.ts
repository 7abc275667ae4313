import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CallToolResult, McpServer } from '@modelcontextprotocol/server';
import { z } from 'zod';
import { relativePath } from '../../core/base/paths';
import { isWithinReach } from '../../core/files/folder';
import { messageOf, UserError } from '../../core/model/errors';
import { pageOf, PAGING, type Listing } from './paging';

interface Tool<Shape extends z.ZodRawShape> {
  description: string;
  input: Shape;
  writes?: boolean;
}

type Input<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** Adds tools that work in one folder, and answer in JSON. */
export class Toolbox {
  constructor(
    private readonly server: McpServer,
    /** A real path. */
    readonly root: string,
  ) {}

  add<Shape extends z.ZodRawShape>(
    name: string,
    { description, input, writes = false }: Tool<Shape>,
    answer: (input: Input<Shape>, signal: AbortSignal) => object | Promise<object>,
  ): void {
    const inputSchema: z.ZodType = z.strictObject(input);
    const annotations = { readOnlyHint: !writes, destructiveHint: false, openWorldHint: false };
    this.server.registerTool(
      name,
      { description, inputSchema, annotations },
      async (given, { mcpReq: { signal } }): Promise<CallToolResult> => {
        try {
          return { content: [{ type: 'text', text: JSON.stringify(await answer(given as Input<Shape>, signal)) }] };
        } catch (error) {
          if (!(error instanceof UserError || signal.aborted))
            console.error(`galley: an unexpected error stopped ${name}.`, error);
          return { isError: true, content: [{ type: 'text', text: messageOf(error) }] };
        }
      },
    );
  }

  /** The first page reads the folder afresh. Later ones come from that reading, so that no item is missed or repeated. */
  addPaged<Shape extends z.ZodRawShape>(
    name: string,
    tool: Tool<Shape> & { list: string },
    read: (input: Input<Shape>, signal: AbortSignal) => Listing | Promise<Listing>,
  ): void {
    let last: { key: string; listing: Listing } | undefined;
    this.add(name, { ...tool, input: { ...tool.input, ...PAGING } }, async (given, signal) => {
      const { offset, limit, ...input } = given as Input<typeof PAGING>;
      const key = JSON.stringify(input);
      const listing = offset > 0 && last?.key === key ? last.listing : await read(input as Input<Shape>, signal);
      last = { key, listing };
      return pageOf(tool.list, listing, offset, limit);
    });
  }

  /** A path that an agent gave, from `base` and with `/`. It must exist, and really be in the opened folder. */
  inside(path: string, base = this.root): string {
    const named = resolve(base, path);
    const exists = isWithinReach(base, named) && existsSync(named);
    if (!isWithinReach(base, exists ? realpathSync.native(named) : named))
      throw new UserError(`${path} is outside the opened folder, or in .git.`);
    if (!exists) throw new UserError(`${path} does not exist in the opened folder.`);
    return relativePath(base, named);
  }

  /** Tests whether a file is the given one, or lies below it. */
  under(path = '.', base = this.root): (file: string) => boolean {
    const top = this.inside(path, base);
    return (file) => top === '' || file === top || file.startsWith(`${top}/`);
  }
}
