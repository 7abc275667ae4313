// What a UI is shown of drift, and of the model.
import type { SinceLine } from './team';

export interface AlertView {
  id: string;
  level: 'CRITICAL' | 'HIGH' | 'LOW';
  state: 'open' | 'repaired' | 'rejected' | 'dismissed';
  /** Of the source. */
  line: number;
  section: string;
  message: string;
  /** False when it says that something could not be compared. It can then be neither dismissed nor rewritten. */
  isAboutCode: boolean;
  commit?: { id: string; subject: string; author: string; date: string };
  code?: { file: string; hunks: SinceLine[][] };
  /** The changes that repair it. */
  changeIds: string[];
}

export interface ModelView {
  /** Absent while the model is off. */
  settings?: { endpoint: string; models: string[]; smallModels: string[]; language?: string };
  /** Why the saved settings cannot be used. */
  problem?: string;
  /** `GALLEY_MODEL_URL` is set, and wins over what is saved. */
  fromEnvironment: boolean;
  /** The key store holds a key for the endpoint. No key is ever sent to a UI. */
  hasKey: boolean;
}

export interface ModelAnswer {
  /** How many edits were added to the page's changes. */
  edits: number;
  /** Why edits were blocked, or the model was not reached. */
  notes: string[];
}

export interface ModelRequestView {
  url: string;
  model: string;
  tokens: number;
  messages: { role: string; content: string | null }[];
}
