import type { ComponentSpec } from '../../model/constructs';

/** Both are lists of props, with spaces between. */
export const spec = (props: string, required = ''): ComponentSpec => ({
  props: `${required} ${props}`.split(' ').filter(Boolean),
  required: required.split(' ').filter(Boolean),
});
