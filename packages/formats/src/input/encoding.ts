import { FlowError } from '@preflow/core';
import { type ReadOptions, settingName } from '../options.js';
import { quote } from '../text.js';

/** What Python, Java and iconv call an encoding, without its punctuation, and the web's name. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^utf8(sig|bom|mb4)$/, 'utf-8'],
  [/^utf16(le|be)?$/, 'utf-16$1'],
  [/^(?:iso)?8859(\d+)$/, 'iso-8859-$1'],
  [/^(?:cp|ms|win|windows)(874|125\d)$/, 'windows-$1'],
  [/^(?:iso)?latin([1-69])$/, 'l$1'],
  [/^(?:iso)?latin7$/, 'iso-8859-13'],
  [/^(?:iso)?latin8$/, 'iso-8859-14'],
  [/^(ansi|usascii)$/, 'windows-1252'],
  [/^macroman$/, 'macintosh'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
  [/^(shiftjis|(cp|ms|windows)932)$/, 'shift_jis'],
  [/^(cp|ms|windows)936$/, 'gbk'],
  [/^(cp|ms|windows)949$/, 'euc-kr'],
  [/^(cp|ms|windows)950$/, 'big5'],
  [/^(euc|koi8)(jp|kr|r|u)$/, '$1-$2'],
  [/^iso2022jp$/, 'iso-2022-jp'],
];

/** `TextDecoder`'s name for an encoding, however it is spelled: `latin-1`, `UTF_8`, `cp-1252`. */
export function standardEncoding(name: string, options: ReadOptions): string {
  const bare = name.toLowerCase().replace(/[-_\s]/g, '');
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(bare));
  for (const label of [name, spelling ? bare.replace(...spelling) : bare]) {
    try {
      return new TextDecoder(label).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  const fault = `The encoding ${quote(name)} is unknown: set ${settingName(options, 'encoding')} to one such as utf-8, windows-1252 or shift_jis.`;
  throw new FlowError('INVALID_OPTION', fault);
}

/** The encoding that an XML declaration among these first bytes names. */
export function declaredEncoding(head: Uint8Array): string | undefined {
  const start = new TextDecoder().decode(head);
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  return /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf[-_]?16)([\w.:-]+)/i.exec(start)?.[1];
}
