/** Tells, line by line, whether a line of Markdown is part of a fenced block. */
export function fenceTracker(): (line: string) => boolean {
  let fence: string | undefined;
  return (line) => {
    const mark = /^\s*(`{3,}|~{3,})/.exec(line)?.[1];
    const wasOpen = fence !== undefined;
    if (!fence) fence = mark;
    else if (mark?.startsWith(fence)) fence = undefined;
    return wasOpen || mark !== undefined;
  };
}
