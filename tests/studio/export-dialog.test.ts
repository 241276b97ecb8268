import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { makeFolder, makeProject, readFile } from "../support/project";
import { button, openStudio } from "../support/studio";

async function openDialog() {
  const project = makeProject({}, { "game.wad": "game: { title: Pond }\n" });
  const { page, errors } = await openStudio(project);
  await button(page, "Export").click();

  const dialog = page.getByRole("dialog", { name: "Export game" });
  return {
    page,
    errors,
    project,
    dialog,
    submit: () => dialog.getByRole("button", { name: "Export" }).click(),
  };
}

test("a destination is browsed for, and a file there is replaced only if the user agrees", async () => {
  const { page, errors, project, dialog, submit } = await openDialog();
  const elsewhere = makeFolder({ "site/pond.html": "Mine" });
  const file = path.join(elsewhere, "site", "pond.html");

  await dialog.getByRole("button", { name: "Browse…" }).click();
  const folder = page.getByRole("dialog", { name: "Where pond.html goes" }).getByRole("textbox");
  await expect.poll(() => folder.inputValue()).toBe(project);
  await folder.fill(path.join(elsewhere, "site"));
  await page.keyboard.press("Enter");
  await expect.poll(() => dialog.getByLabel("File").inputValue()).toBe(file);

  const question = page.getByRole("dialog", { name: "Replace pond.html?" });
  await submit();
  await question.getByRole("button", { name: "Cancel" }).click();
  await dialog.getByRole("button", { name: "Export", exact: true }).waitFor();
  expect(readFile(elsewhere, "site/pond.html")).toBe("Mine");

  await submit();
  await question.getByRole("button", { name: "Replace" }).click();
  await dialog.getByText(/^Exported /).waitFor();
  expect(readFile(elsewhere, "site/pond.html")).toContain("<title>Pond</title>");

  await dialog.getByRole("radio", { name: "Zip" }).check();
  await submit();
  await dialog.getByText(/^Exported .*pond\.zip/).waitFor();
  expect([readdirSync(path.dirname(file)).sort(), errors]).toEqual([["pond.html", "pond.zip"], []]);
});

test("a project's own file is refused without a question, and a desktop game takes a processor", async () => {
  const { page, dialog, submit } = await openDialog();
  await dialog.getByLabel("File").fill("main.ts");
  await submit();
  await dialog.getByText(/belongs to the project/).waitFor();

  let sent = {};
  await page.route("**/api/cart.export", (route) => {
    sent = route.request().postDataJSON();
    return route.fulfill({ json: { path: "", size: 1 } });
  });
  await dialog.getByRole("radio", { name: "Windows" }).check();
  expect(await dialog.getByLabel("Processor").locator(":checked").textContent()).toMatch(/^x64/);
  await dialog.getByLabel("Processor").selectOption("arm64: Windows on Arm");
  await submit();
  await expect.poll(() => sent).toMatchObject({ target: "win", arch: "arm64" });
});

test("a game that crashes once a player starts it is exported only if the user insists, and gets no tick", async () => {
  const project = makeProject({ update: 'if (game.input.pressed("start")) throw new Error("no level 1");' });
  const { page, errors } = await openStudio(project);
  const question = page.getByRole("dialog", { name: "The game crashes in its first seconds" });
  const submit = () =>
    page.getByRole("dialog", { name: "Export game" }).getByRole("button", { name: "Export" }).click();

  await button(page, "Export").click();
  await submit();
  await question.getByText(/main\.ts:4.*no level 1/).waitFor();
  await question.getByRole("button", { name: "Cancel" }).click();
  expect(readdirSync(project)).not.toContain("export");

  await submit();
  await question.getByRole("button", { name: "Export anyway" }).click();
  await page.getByText(/^Exported .*though it crashes/).waitFor();
  await button(page, "Play it").waitFor();
  await page.getByRole("list", { name: "What takes the room" }).getByText("Engine").waitFor();
  expect(errors).toEqual([]);
});

test("a web app goes into a folder, and has no processor", async () => {
  const { project, dialog, submit } = await openDialog();
  await dialog.getByRole("radio", { name: "Web app" }).check();
  expect(await dialog.getByLabel("Processor").count()).toBe(0);

  await submit();
  await dialog.getByText(/^Exported /).waitFor();
  expect(JSON.parse(readFile(project, "export/pond-pwa/manifest.json")).name).toBe("Pond");
});
