// Turns the words of a name into English. Only its letters and digits are used.
const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

export const VERBS = wordSet(
  `accept acquire add adjust allow append apply assert assign attach authenticate authorize begin bind build calculate
  call cancel check clean clear clone close collect combine commit compare compile compress compute configure connect
  consume convert copy count create decode decompress decrypt define delete deserialize destroy detach detect disable
  disconnect dispatch dispose download drain draw drop dump emit enable encode encrypt ensure escape evaluate execute
  expand export extend extract fetch fill filter find finish flatten flush format generate get guess handle hide import
  include initialize insert inspect install invalidate invoke join list listen load locate lock log make mark match
  merge mount move normalize notify open parse pause peek pop populate prepare prepend print process publish pull push
  put read receive redirect refresh register reject release reload remove rename render replace require reset resize
  resolve restore resume retrieve retry rotate run sanitize save scan schedule search select send serialize serve set
  show sign skip sort split start stop store strip submit subscribe swap sync throw toggle track transform trim
  truncate unlock unregister unsubscribe unwrap update upload use validate verify visit wait walk watch wrap write`,
);
const LINKS = wordSet('all and any as at by for from if in into of on or to until when with without');
const SPELLINGS = new Map(
  `addr:address arg:argument args:arguments buf:buffer cb:callback cfg:configuration cmd:command config:configuration
  conn:connection ctx:context db:database dest:destination dir:directory dst:destination env:environment err:error
  exc:exception fn:function func:function ids:IDs idx:index init:initialize kwargs:keyword-arguments len:length
  max:maximum min:minimum msg:message num:number obj:object opts:options param:parameter params:parameters
  req:request resp:response src:source str:string urls:URLs val:value`
    .split(/\s+/)
    .map((pair) => pair.replace('-', ' ').split(':') as [string, string]),
);
const INITIALS = wordSet('api csv dns html http https id ip json sql ssl tcp tls ui uri url uuid xml yaml');

export function wordsOf(name: string): string[] {
  // `getlist` is two words.
  const parted = name.replace(/^(get|set|pop)(?=(list|item|default|attr|value)s?$)/, '$1_');
  const words = parted.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? [];
  return words.map((word) => {
    const lower = word.toLowerCase();
    return SPELLINGS.get(lower) ?? (INITIALS.has(lower) || /^\p{Lu}{2,}$/u.test(word) ? word.toUpperCase() : lower);
  });
}

export const thirdPerson = (verb: string): string =>
  verb.replace(/(?<![aeiou])y$/, 'ie').replace(/(sh|ch|ss|x)$/, '$1e') + 's';

export const isLink = (word = ''): boolean => LINKS.has(word);

/** With `the`, unless it starts with a word such as `by`. */
export const definite = (words: string[]): string =>
  words.length === 0 || isLink(words[0]) ? words.join(' ') : `the ${words.join(' ')}`;
