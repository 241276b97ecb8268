import "./manual.css";
import { Command } from "cmdk";
import { ArrowLeft, Search, SearchX, X } from "lucide-react";
import {
  type KeyboardEvent,
  type ReactNode,
  use,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { areaAround } from "../../base/keyboard/areas";
import { IconButton } from "../../base/ui/Button";
import { EmptyState } from "../../base/ui/Notices";
import { Library, type Section, titleOf } from "./library";
import { PageView } from "./PageView";
import { closeManual, goBack, goTo, type Place, useManual } from "./store";

const EXCERPT_LETTERS = 200;

const loading = fetch("/manual/pages.json").then(async (response) => new Library(await response.json()));

function idOf({ path, anchor }: Place): string {
  return `${path}#${anchor}`;
}

function Result({ section: { path, anchor, heading, page, body } }: { section: Section }): ReactNode {
  return (
    <Command.Item
      className="manual-result"
      value={idOf({ path, anchor })}
      onSelect={() => goTo({ path, anchor })}
    >
      <strong className="ellipsis">{heading}</strong>
      <span className="soft">{page}</span>
      <span className="soft ellipsis">{body.slice(0, EXCERPT_LETTERS)}</span>
    </Command.Item>
  );
}

export default function Manual(): ReactNode {
  const library = use(loading);
  const { trail, query, calls } = useManual();
  const input = useRef<HTMLInputElement>(null);
  const resultsBox = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState("");

  const place = trail[trail.length - 1];
  const page = library.pages.find(({ path }) => path === place.path) ?? library.pages[0];
  const results = useMemo(() => (query.trim() ? library.search(query) : undefined), [library, query]);

  // Left alone, the list follows the result that was chosen before to wherever that now stands.
  useLayoutEffect(() => {
    setChosen(results?.[0] ? idOf(results[0]) : "");
    resultsBox.current?.scrollTo(0, 0);
  }, [results]);

  useEffect(() => {
    if (calls === 0 || document.activeElement !== areaAround(input.current)) return;
    input.current?.focus();
    input.current?.select();
  }, [calls]);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Escape" && query) useManual.setState({ query: "" });
    else if (key === "Escape") closeManual();
  }

  return (
    <section className="panel manual" aria-label="Manual" onKeyDown={onKeyDown}>
      <div className="bar manual-bar">
        <IconButton icon={ArrowLeft} label="Back" disabled={trail.length === 1} onClick={goBack} />
        <select
          className="input"
          aria-label="Page"
          value={page.path}
          onChange={({ target }) => goTo({ path: target.value })}
        >
          {library.pages.map((each) => (
            <option key={each.path} value={each.path}>
              {titleOf(each)}
            </option>
          ))}
        </select>
        <Command
          className="manual-search"
          label="Search the manual"
          shouldFilter={false}
          vimBindings={false}
          value={chosen}
          onValueChange={setChosen}
        >
          <Search />
          <Command.Input
            ref={input}
            className="input"
            placeholder="Search the manual"
            value={query}
            onValueChange={(typed) => useManual.setState({ query: typed })}
          />
          <div ref={resultsBox} className="manual-results" hidden={!results}>
            <Command.List label="Results">
              {results?.map((section) => (
                <Result key={`${query} ${idOf(section)}`} section={section} />
              ))}
            </Command.List>
            {results?.length === 0 && (
              <EmptyState
                icon={SearchX}
                title="Nothing found"
                hint="Try fewer words, or the start of a name."
              />
            )}
          </div>
        </Command>
        <IconButton icon={X} label="Close the manual" onClick={closeManual} />
      </div>
      <PageView page={page} place={place} />
    </section>
  );
}
