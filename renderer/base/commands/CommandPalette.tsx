import "./command-palette.css";
import { Command as Cmdk, defaultFilter } from "cmdk";
import { type LucideIcon, Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { giveFocusBack } from "../keyboard/areas";
import { describeKeys } from "../keyboard/keys";
import { showDialog } from "../ui/dialogs";

export interface PaletteItem {
  id: string;
  title: string;
  icon?: LucideIcon;
  detail?: string;
  keys?: string;
  run(): unknown;
}

const MOST_SHOWN = 60;

function bestMatches(items: PaletteItem[], search: string): PaletteItem[] {
  if (!search) return items.slice(0, MOST_SHOWN);

  return items
    .map((item) => ({ item, score: defaultFilter(`${item.title} ${item.detail ?? ""}`, search) }))
    .filter(({ score }) => score > 0.01)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_SHOWN)
    .map(({ item }) => item);
}

interface CommandPaletteProps {
  prompt: string;
  items: PaletteItem[];
  close(item?: PaletteItem): void;
}

function CommandPalette({ prompt, items, close }: CommandPaletteProps): ReactNode {
  const [search, setSearch] = useState("");
  return (
    <Cmdk.Dialog
      open
      loop
      label={prompt}
      shouldFilter={false}
      vimBindings={false}
      onOpenChange={() => close()}
      overlayClassName="dialog-backdrop"
      contentClassName="dialog medium command-palette"
    >
      <div className="command-palette-search">
        <Search />
        <Cmdk.Input placeholder={prompt} value={search} onValueChange={setSearch} />
      </div>
      <Cmdk.List>
        <Cmdk.Empty className="empty-state">Nothing matches. Try fewer letters.</Cmdk.Empty>
        {bestMatches(items, search).map((item) => (
          <Cmdk.Item key={item.id} value={item.id} className="menu-item" onSelect={() => close(item)}>
            <span className="menu-icon">{item.icon && <item.icon />}</span>
            {item.title}
            {item.detail && <span className="soft ellipsis">{item.detail}</span>}
            {item.keys && <kbd>{describeKeys(item.keys)}</kbd>}
          </Cmdk.Item>
        ))}
      </Cmdk.List>
    </Cmdk.Dialog>
  );
}

/** Lets the user find one of the items by typing, and runs it. */
export async function showPalette(prompt: string, items: PaletteItem[]): Promise<void> {
  const opener = document.activeElement;
  const chosen = await showDialog<PaletteItem>((close) => (
    <CommandPalette prompt={prompt} items={items} close={close} />
  ));

  // The dialog holds the focus until it has been taken down.
  await new Promise((resume) => setTimeout(resume));
  giveFocusBack(opener);
  await chosen?.run();
}
