import { expect, test } from "vitest";
import { menuTemplate } from "./menu";

const UNDO = { command: "edit.undo", label: "Undo" };
const COPY = { command: "edit.copy", label: "Copy pixels" };

function submenu(label, items, mac = false) {
  return menuTemplate([{ label, items }], { mac, run() {} }).find((menu) => menu.label === label).submenu;
}

const visible = (items) =>
  items.filter((item) => item.visible !== false).map((item) => item.label ?? item.role ?? "-");

test.each([false, true])("cut, copy and paste follow the page's undo (macOS: %s)", (mac) => {
  const items = submenu("Edit", [UNDO, "separator", { command: "edit.find", label: "Find" }], mac);
  expect(visible(items)).toEqual(["Undo", "-", "cut", "copy", "paste", "-", "Find"]);
  expect(visible(submenu("Edit", [], mac))).toEqual(["cut", "copy", "paste"]);
});

test("an editor's own copy shows in place of the role, whose keys still work", () => {
  const items = submenu("Edit", [UNDO, "separator", COPY], true);
  expect(visible(items)).toEqual(["Undo", "-", "cut", "paste", "-", "Copy pixels"]);
  expect(items).toContainEqual(expect.objectContaining({ role: "copy", visible: false }));
});

test("keys are shown but left to the page, and an ampersand stays text", () => {
  const [item] = submenu("Game", [{ command: "game.run", label: "Save & run", keys: "CmdOrCtrl+R" }]);
  expect(item).toMatchObject({
    label: "Save && run",
    accelerator: "CmdOrCtrl+R",
    registerAccelerator: false,
  });
});

test.each([false, true])("nothing reloads the page (macOS: %s)", (mac) => {
  expect(JSON.stringify(menuTemplate([], { mac, run() {} }))).not.toMatch(/reload|viewMenu|editMenu/i);
});

test("an item is greyed and ticked as the page says, in a submenu too", () => {
  const items = submenu("Game", [
    { command: "game.pause", label: "Pause", enabled: false },
    { label: "Reload", items: [{ command: "game.reload.keep", label: "Keep", checked: true }] },
  ]);
  expect(items).toMatchObject([
    { label: "Pause", enabled: false },
    { label: "Reload", submenu: [{ label: "Keep", enabled: true, type: "checkbox", checked: true }] },
  ]);
  expect(items[0]).not.toHaveProperty("type");
});
