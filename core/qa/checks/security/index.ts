import type { Check } from '../../types';
import { inlineHandler } from './inline-handler';
import { javascriptLink } from './javascript-link';
import { script } from './script';
import { secret } from './secret';

export const securityChecks: Check[] = [secret, script, javascriptLink, inlineHandler];
