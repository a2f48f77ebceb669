import { Marked } from 'marked';

export interface HelpPage {
  name: string;
  title: string;
  source: string;
}

const ORDER = ['guide', 'schools', 'importing', 'rules', 'adjusting', 'invigilators', 'printing', 'data'];
const SOURCES = import.meta.glob<string>(
  '../../../docs/{guide,schools,importing,rules,adjusting,invigilators,printing,data}.md',
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/** The officer's pages under docs/, bundled so that they need no network. */
export const PAGES: HelpPage[] = Object.entries(SOURCES)
  .map(([path, source]) => {
    const name = /(\w+)\.md$/.exec(path)![1];
    return { name, title: /^# (.+)/m.exec(source)?.[1] ?? name, source };
  })
  .sort((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));

function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');
}

/** Links between these pages become routes. Any other link keeps only its words, since the app opens nothing outside. */
export function htmlOf(page: HelpPage): string {
  const markdown = new Marked({
    renderer: {
      heading({ tokens, depth, text }): string {
        return `<h${depth} id="${anchorOf(text)}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }): string {
        const words = this.parser.parseInline(tokens);
        const [matched, name = page.name, anchor = ''] = /^(?:(?:\.\/)?(\w+)\.md)?(#[\w-]+)?$/.exec(href) ?? [];
        return matched && ORDER.includes(name) ? `<a href="#/help/${name}${anchor}">${words}</a>` : words;
      },
      image: (): string => '',
      html: (): string => '',
    },
  });
  return markdown.parse(page.source, { async: false });
}
