import type { ReactElement } from 'react';

/** Backticks mark code in a message from core. Every second part is code. */
export const partsOf = (message: string): string[] => message.split(/`([^`\n]+)`/);

export function Message({ text }: { text: string }): ReactElement {
  return <>{partsOf(text).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}
