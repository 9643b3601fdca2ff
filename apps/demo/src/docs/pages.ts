import { Marked, type Tokens } from 'marked';

/** From this folder to the repository's root. */
const ROOT = '../../../../';

/** The manual is built into the page, so that it opens wherever the page does. */
const PAGES = import.meta.glob<string>(
  [
    '../../../../{README,CONTRIBUTING}.md',
    '../../../../docs/*.md',
    '../../../../packages/*/README.md',
  ],
  { query: '?raw', import: 'default', eager: true },
);
const IMAGES = import.meta.glob<string>('../../../../docs/{,images/}*.{png,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** A page of the manual. */
interface Entry {
  /** Its path in the repository. */
  path: string;
  /** Its first heading. */
  title: string;
}

/** The pages whose paths match, in the order in which the README last links to them. */
function entries(paths: RegExp): Entry[] {
  const rank = ({ path }: Entry): number =>
    PAGES[`${ROOT}README.md`].lastIndexOf(`](${path})`) + 1 || Number.MAX_SAFE_INTEGER;
  return Object.entries(PAGES)
    .map(([key, text]) => ({
      path: key.slice(ROOT.length),
      title: /^# (.+)/m.exec(text)?.[1] ?? key,
    }))
    .filter(({ path }) => paths.test(path))
    .sort((a, b) => rank(a) - rank(b));
}

/** Every page, by the part of the manual that it is in. */
export const CONTENTS: Record<string, Entry[]> = {
  Manual: [/^README/, /^docs\//, /^CONTRIBUTING/].flatMap(entries),
  Packages: entries(/^packages\//),
};

/** A heading's anchor, as GitHub makes it. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** A page of the manual as HTML, by its path in the repository. Its links stay within the manual. */
export function renderPage(path: string): string | undefined {
  if (!Object.hasOwn(PAGES, ROOT + path)) return undefined;
  const resolve = (href: string): URL => new URL(href, `manual:/${path}`);
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }: Tokens.Heading): string {
        // The page has its own first heading.
        const tag = `h${depth + 1}`;
        return `<${tag} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</${tag}>`;
      },
      link({ href, tokens }: Tokens.Link): string | false {
        const { protocol, pathname, hash } = resolve(href);
        if (protocol !== 'manual:') return false;
        const text = this.parser.parseInline(tokens);
        const isPage = Object.hasOwn(PAGES, ROOT + pathname.slice(1));
        return isPage ? `<a href="#docs${pathname}${hash.replace('#', ':')}">${text}</a>` : text;
      },
      image(image: Tokens.Image): string | false {
        image.href = IMAGES[ROOT + resolve(image.href).pathname.slice(1)] ?? '';
        return image.href ? false : '';
      },
    },
  });
  const html = marked.parse(PAGES[ROOT + path], { async: false });
  // What scrolls sideways must be within reach of the keyboard.
  return html.replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}
