import { BookOpen, Braces, GraduationCap, Keyboard } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { openManual } from "./store";

export const MANUAL_COMMANDS: Command[] = [
  {
    id: "help.manual",
    title: "Search the manual",
    icon: BookOpen,
    keys: ["F1"],
    context: "anywhere",
    run: () => openManual(),
  },
  { id: "help.tutorial", title: "Tutorial", icon: GraduationCap, run: () => openManual("tutorial.md") },
  { id: "help.keys", title: "Editors and their keys", icon: Keyboard, run: () => openManual("editors.md") },
  { id: "help.api", title: "API reference", icon: Braces, run: () => openManual("api/console.md") },
];
