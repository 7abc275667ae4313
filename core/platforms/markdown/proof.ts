import { readAlertMark } from '../../proof/alerts';
import type { SourceProof } from '../../proof/syntax';

/** What an MkDocs block holds is indented, like the text of a list item. */
const INDENTED_BLOCK = /(?:(?:!!!|\?\?\?\+?)(?: +[\w-]+)+|===[!+]{0,2}(?= +"))(?=(?: +".*")? *\r?$)/my;

export const proof: SourceProof = { readConstruct: readAlertMark, indentedBlock: INDENTED_BLOCK };
