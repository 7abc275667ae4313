import type { ReactElement } from 'react';

/** A message from core, in which backticks mark code. */
export function Message({ text }: { text: string }): ReactElement {
  return <>{text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}
