import { create } from 'zustand';
import { messageOf } from '../../core/model/errors';
import type { Tone } from '../ui/tone';

interface Toast {
  id: number;
  tone: Tone;
  message: string;
  topic: string;
}

const SHOWN_FOR_MS = 6000;
const MOST_SHOWN = 4;
let lastId = 0;

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

export function dismissToast(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((toast) => toast.id !== id) }));
}

/** An error stays until it is dismissed. A toast replaces the last one on its `topic`. */
export function toast(tone: Tone, message: string, topic = message): void {
  const id = ++lastId;
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((shown) => shown.topic !== topic), { id, tone, message, topic }].slice(-MOST_SHOWN),
  }));
  if (tone !== 'bad') setTimeout(() => dismissToast(id), SHOWN_FOR_MS);
}

export function toastError(error: unknown): void {
  toast('bad', messageOf(error));
}
