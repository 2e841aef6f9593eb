/** Where generated files find the action and its schemas. */
const REPOSITORY = "org/uniform-eject";
const VERSION = "v1";

export const ACTION = `${REPOSITORY}@${VERSION}`;

/** The comment that turns on completion in editors. */
export function schemaComment(schema: "uniform" | "manifest"): string {
  const url = `https://raw.githubusercontent.com/${REPOSITORY}/${VERSION}/schemas/${schema}.schema.json`;
  return `# yaml-language-server: $schema=${url}`;
}
