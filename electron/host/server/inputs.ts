// What each call accepts. The compiler checks these against the contract.

import * as z from "zod";
import { ALL_KINDS } from "../../../engine/formats/assets/asset-kinds";
import type { Api, MenuDescription, Subscription } from "../contract";
import { Refusal } from "../failures";
import { JOURNAL_BUNDLES } from "../records/journal";

export type Input<Name extends keyof Api> = Parameters<Api[Name]>[0];

const text = z.string();
const path = z.string().max(4096);
const base64 = z.string().regex(/^[A-Za-z0-9+/]*={0,2}$/, "expected base64");
const revision = z.string().nullable();

/** These become parts of file names. */
const name = z.string().regex(/^[\w-]{1,64}$/, "expected up to 64 letters, digits or dashes");

const inProject = z.object({ project: path });

const exportTo = inProject.extend({
  target: z.enum(["html", "zip", "pwa", "linux", "win", "mac"]),
  out: path.min(1),
});

const change = z.discriminatedUnion("type", [
  z.object({ type: z.literal("write"), path, base64, expect: revision }),
  z.object({ type: z.literal("move"), path, to: path }),
  z.object({ type: z.literal("remove"), path }),
  z.object({ type: z.literal("folder"), path }),
]);

const journalEntry = z.object({ path, text, base: revision, bundles: JOURNAL_BUNDLES });

const menuCommand = z.object({
  command: text,
  label: text,
  keys: text.optional(),
  enabled: z.boolean().optional(),
  checked: z.boolean().optional(),
});

const menu: z.ZodType<MenuDescription> = z.lazy(() =>
  z.object({ label: text, items: z.array(z.union([z.literal("separator"), menuCommand, menu])) }),
);

export const INPUTS: { [Name in keyof Api]: z.ZodType<Input<Name>> } = {
  "studio.info": z.object({}),
  "studio.setPreferences": z.object({ preferences: z.record(text, z.unknown()) }),
  "studio.setMenus": z.object({ menus: z.array(menu) }),
  "studio.windowAction": z.object({
    action: z.enum(["quit", "close", "fullScreen", "developerTools", "cut", "copy", "paste"]),
  }),
  "studio.chooseFolder": z.object({ title: text, start: path.optional() }),
  "studio.chooseSaveFile": z.object({ title: text, start: path, extension: name }),
  "studio.listFolders": z.object({ path: path.optional() }),
  "studio.forgetRecent": z.object({ root: path }),

  "project.open": z.object({ path: path.min(1) }),
  "project.create": z.object({ parent: path.min(1), name: path, template: text }),
  "project.copyExample": z.object({ id: text }),

  "files.list": inProject,
  "files.read": inProject.extend({ paths: z.array(path) }),
  "files.readForeign": inProject.extend({
    path,
    kind: z.enum(ALL_KINDS).optional(),
  }),
  "files.change": inProject.extend({ changes: z.array(change), act: name.optional() }),
  "files.reveal": inProject.extend({ path }),
  "files.packageTypings": inProject,

  "history.list": inProject.extend({ path: path.optional() }),
  "history.read": inProject.extend({ id: text }),
  "history.keep": inProject.extend({ path, base64, act: name.optional() }),

  "journal.update": inProject.extend({
    window: name,
    entries: z.array(journalEntry),
    clean: z.array(path),
    isWhole: z.boolean().optional(),
  }),
  "journal.adopt": inProject.extend({ window: name, from: name, entries: z.array(journalEntry) }),
  "journal.recover": inProject.extend({ window: name }),

  "handover.begin": inProject,
  "handover.end": z.object({ emptied: z.array(text) }),

  "state.read": inProject.extend({ key: name }),
  "state.write": inProject.extend({ key: name, value: z.unknown() }),

  "cart.build": inProject.extend({ entry: path, unsaved: z.record(path, text) }),
  "cart.buildLive": inProject.extend({
    entry: path,
    unsaved: z.record(path, text),
    held: z.record(z.string(), z.string()),
    isPlain: z.boolean(),
  }),
  "cart.exportDestination": exportTo,
  "cart.export": exportTo.extend({ wad: path.optional(), arch: z.enum(["x64", "arm64"]).optional() }),
  "cart.exportStep": inProject,
  "cart.revealExport": inProject,
  "cart.playExport": inProject,
};

export const SUBSCRIPTION: z.ZodType<Subscription> = z.object({ window: name, project: path.optional() });

export async function readInput<Value>(request: Request, shape: z.ZodType<Value>): Promise<Value> {
  const body = await request.json().catch(() => {
    throw new Refusal("The request's body is not JSON.");
  });

  const { data, error } = shape.safeParse(body);
  if (!error) return data;

  const [{ path, message }] = error.issues;
  throw new Refusal(`The request is wrong at ${path.join(".") || "its body"}: ${message}.`);
}
