// The user's model, and its key. Neither comes from the opened folder.
import type { Model, ModelOptions } from '../llm';
import { readModelSettings, writeModelSettings, type ModelSettings } from '../llm/settings';
import { ifReadable, messageOf, UserError } from '../model/errors';
import type { KeyStore, ModelView } from './contract';
import type { Handlers } from './session';

/** A key is kept for one origin, so a new endpoint is never sent the old one's. */
async function storedKeys(keyStore: KeyStore | undefined, settings: ModelSettings | undefined): Promise<string[]> {
  const key = settings && (await keyStore?.read(new URL(settings.endpoint).origin));
  return key ? [key] : [];
}

export async function usersModel(keyStore: KeyStore | undefined, options: Omit<ModelOptions, 'keys'>): Promise<Model> {
  const { openModel } = await import('../llm');
  const model = openModel({ ...options, keys: await storedKeys(keyStore, readModelSettings()) });
  if (!model) throw new UserError('No model is set up. Choose “Model settings…” first.');
  return model;
}

export function modelSettingsHandlers(keyStore?: KeyStore): Handlers<'modelSettings' | 'saveModelSettings'> {
  async function view(): Promise<ModelView> {
    const fromEnvironment = !!process.env.GALLEY_MODEL_URL;
    try {
      const all = readModelSettings();
      const settings = all && {
        endpoint: all.endpoint,
        models: all.models,
        smallModels: all.smallModels,
        language: all.language,
      };
      return { settings, fromEnvironment, hasKey: (await storedKeys(keyStore, all)).length > 0 };
    } catch (error) {
      return { problem: messageOf(error), fromEnvironment, hasKey: false };
    }
  }

  return {
    modelSettings: view,
    saveModelSettings: async ({ settings, key }) => {
      if (key && !keyStore) throw new UserError('Only the desktop app can store a key. Set GALLEY_MODEL_KEY instead.');
      // The limits, which the app has no fields for, stay as they are.
      writeModelSettings(settings && { ...ifReadable(readModelSettings), ...settings, language: settings.language });
      if (!settings || key === '') await keyStore?.clear();
      else if (key) await keyStore?.write(new URL(settings.endpoint).origin, key);
      return view();
    },
  };
}
