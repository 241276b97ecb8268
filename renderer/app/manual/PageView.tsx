import { memo, type ReactNode, useLayoutEffect, useRef } from "react";
import Markdown, { type Components } from "react-markdown";
import rehypeSlug from "rehype-slug";
import remarkGfm from "remark-gfm";
import { CodeBlock } from "./CodeBlock";
import { type Page, titleOf } from "./library";
import { goTo, type Place } from "./store";

const ROOT = "/manual/";

function componentsFor({ path }: Page): Components {
  const resolve = (address = ""): URL => new URL(address, new URL(ROOT + path, location.href));

  return {
    // The studio opens nothing but itself, so any other link is written out.
    a({ href, children }) {
      const { host, pathname, hash } = resolve(href);
      if (host !== location.host)
        return (
          <>
            {children} ({href})
          </>
        );
      if (!pathname.startsWith(ROOT) || !pathname.endsWith(".md")) return children;

      const place = { path: pathname.slice(ROOT.length), anchor: decodeURIComponent(hash.slice(1)) };
      return (
        <button type="button" className="manual-link" onClick={() => goTo(place)}>
          {children}
        </button>
      );
    },
    img: ({ src, alt }) => <img src={resolve(src).pathname} alt={alt} />,
    pre({ node }) {
      const [code] = node?.children ?? [];
      if (code?.type !== "element" || code.children[0]?.type !== "text") return null;

      const language = String(code.properties.className ?? "").replace("language-", "");
      return (
        <CodeBlock
          code={code.children[0].value}
          language={language}
          isCopyable={code.data?.meta !== "signature"}
        />
      );
    },
  };
}

const Prose = memo(({ page }: { page: Page }) => (
  <Markdown
    skipHtml
    remarkPlugins={[remarkGfm]}
    rehypePlugins={[[rehypeSlug, { prefix: "manual-" }]]}
    components={componentsFor(page)}
  >
    {page.text}
  </Markdown>
));

/** How far each place on the trail was scrolled when it was left. */
const scrolled = new WeakMap<Place, number>();

export function PageView({ page, place }: { page: Page; place: Place }): ReactNode {
  const article = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const heading = place.anchor ? document.getElementById(`manual-${place.anchor}`) : undefined;
    article.current?.scrollTo(0, scrolled.get(place) ?? (heading?.offsetTop ?? 0) - 8);
  }, [place]);

  return (
    <article
      ref={article}
      className="manual-page"
      aria-label={titleOf(page)}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it.
      tabIndex={0}
      onScroll={({ currentTarget }) => scrolled.set(place, currentTarget.scrollTop)}
    >
      <Prose page={page} />
    </article>
  );
}
