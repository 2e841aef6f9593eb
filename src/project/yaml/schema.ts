/** The keys of `uniform.yml` and of manifests. The descriptions reach editors through the JSON Schemas. */
import * as z from "zod";
import { RENAMING_MODES, SETTING_TYPES } from "../model.ts";
import { blobId, byName, data, filledText, flag, list, name, neverEmpty, permissions, section, text } from "./forms.ts";
import { target } from "./target-schema.ts";

const when = neverEmpty(filledText).describe("A Liquid condition. The rule applies to the apps that meet it.");
const patterns = list(filledText);
const libDeps = list(name).optional().describe("Libs of the project that come along.");
const packageDeps = list(name).optional().describe("Outside packages that come along, for the kind mix.");
const extra = byName(data).optional().describe("Values for app.extra. Maps merge deeply, and null removes a key.");

const fileRule = section({
  file: filledText.optional().describe("A path or glob whose files are ejected and transformed."),
  cp: filledText.optional().describe("A path or glob whose files are copied unchanged."),
  cp_r: filledText.optional().describe("A folder that is copied unchanged."),
  template: filledText.optional().describe("A path that is rendered from the templates folder."),
  to: filledText.optional().describe("The path to give it instead. Several files go into it as a folder."),
  original: blobId
    .optional()
    .describe("The blob id of the shared file at `to`. You are warned when that file changes."),
  chmod: permissions.optional().describe("Permissions in octal, such as 755."),
  match_dot: flag.optional().describe("Lets wildcards match names that start with a dot."),
  when,
}).meta({ id: "fileRule" });

const anchor = z.union(
  [filledText, section({ regex: filledText.describe("A JavaScript regex. ^ and $ match at each line.") })],
  {
    error: "expected text that is not empty, or {regex: ...}",
  },
);

const modifyRule = section({
  files: patterns.describe("Globs for the Base Project's paths to edit."),
  replace: anchor.optional().describe("What `with` replaces."),
  insert_before: anchor.optional().describe("What `with` goes before."),
  insert_after: anchor.optional().describe("What `with` goes after."),
  remove: anchor.optional().describe("What to take out."),
  prepend: text.optional().describe("Text for the start of the file."),
  append: text.optional().describe("Text for the end of the file."),
  with: text.optional().describe("The new text."),
  when,
  optional: flag.optional().describe("Lets the rule find nothing."),
}).meta({ id: "modifyRule" });

const setting = section({
  type: z.enum(SETTING_TYPES).optional().describe("The kind of value."),
  default: data.optional().describe("The value for apps that give none."),
  one_of: list(data).optional().describe("The values that are allowed."),
  required: flag.optional().describe("Makes a missing value an error."),
  description: text.optional().describe("What the setting is for. Errors quote it."),
});
const settings = byName(setting).optional().describe("Declares keys of extra.");

const extensions = {
  files: list(fileRule).optional().describe("More files, or with `to`, replacements for shared ones."),
  modify: list(modifyRule).optional().describe("Edits to ejected files."),
  slots: byName(text.nullable()).optional().describe("Text for uniform:slot:NAME lines."),
};

const lib = section({
  lib_deps: libDeps,
  mix_deps: packageDeps,
  only: patterns.optional().describe("Ejects only these of the lib's files."),
  except: patterns.optional().describe("Leaves out these of the lib's files."),
  ...extensions,
  settings,
});

const profileKeys = { lib_deps: libDeps, mix_deps: packageDeps, extra, target, ...extensions };

export const manifestSchema = section({
  ...profileKeys,
  name: name.optional().describe("For workspaces: the app's name. By default its folder's."),
  use: list(name).optional().describe("Profiles to take, in order."),
});

export const blueprintSchema = section({
  kind: name.optional().describe("The kind of project: mix, which is the default, or workspaces."),
  name: name.optional().describe("The base name, which renaming replaces with each app's."),
  root_dev_packages: list(name)
    .optional()
    .describe(
      "For workspaces: which of the workspace packages among the root's dev deps every app gets. By default all.",
    ),
  destination: filledText.optional().describe("Local ejections go to <destination>/<app>."),
  templates: filledText.optional().describe("The folder of the templates."),
  preserve: list(
    filledText
      .refine((glob) => !glob.startsWith("!"), "a pattern here cannot start with !. List what is to stay")
      .meta({ pattern: "^[^!]" }),
  )
    .optional()
    .describe("Globs for what a destination keeps. A folder covers all below it."),
  extra,
  settings,
  profiles: byName(section(profileKeys)).optional().describe("Parts of manifests that apps take with `use`."),
  base_files: list(fileRule).optional().describe("Files that every app gets."),
  deps: section({
    always: section({ lib: libDeps, mix: packageDeps }).optional().describe("Deps that every app gets."),
    lib: byName(lib).optional().describe("Rules for libs."),
    mix: byName(section({ mix_deps: packageDeps }))
      .optional()
      .describe("Rules for outside packages."),
  })
    .optional()
    .describe("The dependency graph."),
  app_lib_except: patterns.optional().describe("Leaves out these of an app's own files."),
  target_path: list(
    section({ from: filledText.describe("A path or a folder."), to: text.describe("What it becomes.") }),
  )
    .optional()
    .describe("Moves files. The first match applies."),
  fences: list(
    section({
      files: patterns.describe("Globs for the files that use this comment."),
      prefix: filledText.describe("What starts the comment."),
      suffix: text.optional().describe("What ends the comment."),
    }),
  )
    .optional()
    .describe("Sets up fences in more kinds of file."),
  fence_guard_except: patterns.optional().describe("Files in which a fence that is not applied counts as text."),
  strict: flag
    .optional()
    .describe("Refuses an app that would get a file of another app, or a copied uniform:remove block."),
  rename: section({
    mode: z
      .enum(RENAMING_MODES)
      .optional()
      .describe("plain replaces the base name anywhere. careful takes whole words, and leaves addresses alone."),
    keep: list(filledText).optional().describe("Texts that are never renamed."),
  })
    .optional()
    .describe("How the base name becomes the app's."),
  modify: extensions.modify,
  after_eject: list(filledText).optional().describe("Shell commands that run in the ejected tree."),
  eject_with: filledText.optional().describe("A shell command that ejects in our place."),
  target,
});

export type BlueprintYaml = z.output<typeof blueprintSchema>;
export type ManifestYaml = z.output<typeof manifestSchema>;
export type LibYaml = z.output<typeof lib>;
export type FileRuleYaml = z.output<typeof fileRule>;
export type ModifyRuleYaml = z.output<typeof modifyRule>;
export type AnchorYaml = z.output<typeof anchor>;
export type SettingYaml = z.output<typeof setting>;
