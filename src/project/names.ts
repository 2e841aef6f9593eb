/** One name in the three spellings that ejection replaces. */
export interface Name {
  readonly underscore: string;
  readonly hyphen: string;
  readonly camel: string;
}

export function spell(name: string): Name {
  const words = name.split(/[_.-]/);
  return {
    underscore: words.join("_"),
    hyphen: words.join("-"),
    camel: words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(""),
  };
}

/** An app's name becomes an atom, a module, a folder and a branch, so it must be fit for all four. */
export function isValidName(name: string): boolean {
  return /^[a-z][a-z0-9_]*$/.test(name);
}

export const NAME_HINT = "use lower-case letters, digits and underscores, with a letter first, as in my_app.";
