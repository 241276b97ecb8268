import { SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { allCommands } from "../../base/commands/registry";
import { describeKeys } from "../../base/keyboard/keys";
import { EmptyState } from "../../base/ui/Notices";
import { allShortcuts, findShortcuts, type Shortcut } from "./shortcuts";

function Row({ shortcut: { id, title, keys, offered } }: { shortcut: Shortcut }): ReactNode {
  return (
    <li className="shortcut" data-command={[id, ...keys].join(" ")} data-offered={offered?.title}>
      <span className="spacer">{title}</span>
      {keys.map((each) => (
        <kbd key={each}>{describeKeys(each)}</kbd>
      ))}
    </li>
  );
}

export function ShortcutList({ takesFocus }: { takesFocus: boolean }): ReactNode {
  const [all] = useState(() => allShortcuts(allCommands()));
  const [query, setQuery] = useState("");
  const groups = findShortcuts(all, query);

  return (
    <>
      <input
        className="input"
        type="search"
        aria-label="Search the shortcuts"
        placeholder={`Search by name or by keys, such as "flip" or "${describeKeys("Mod+S", false)}"`}
        spellCheck={false}
        // biome-ignore lint/a11y/noAutofocus: the user has asked for this list
        autoFocus={takesFocus}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it. */}
      <section key={query} className="preferences-list" aria-label="Shortcuts" tabIndex={0}>
        {groups.map(({ name, shortcuts }) => (
          <section key={name}>
            <h3 className="heading">{name}</h3>
            <ul aria-label={name}>
              {shortcuts.map((shortcut) => (
                <Row key={`${shortcut.id} ${shortcut.keys}`} shortcut={shortcut} />
              ))}
            </ul>
          </section>
        ))}
        {groups.length === 0 && (
          <EmptyState icon={SearchX} title="No shortcut matches" hint="Try fewer words." />
        )}
      </section>
    </>
  );
}
