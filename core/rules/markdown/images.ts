import type { Rule } from '../page';
import { rewriteAddresses } from './links';

export const images: Rule = {
  id: 'image',
  title: 'Image',
  description: "Writes an image's or a video's path as the place that its file gets in the target.",
  apply: (page) => rewriteAddresses(page, 'embed'),
};
