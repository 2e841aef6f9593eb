import { describe, expect, test } from "vitest";
import { discretionFor } from "../../src/sync/discretion.ts";
import { lines, MONEY, useGitHub, World } from "../reconcile/world.ts";
import { createRepository } from "../support/git.ts";

const github = await useGitHub();
const OTHERS = { "lib/bakery/uniform.yml": "", "lib/bakery/oven.txt": "", "lib/tax/tax.txt": "", "docs/plans.md": "" };

/** All the words that have reached the target. */
function told({ target }: World) {
  const texts = target.pulls.flatMap(({ title, body, comments }) => [title, body, ...comments.map(({ body }) => body)]);
  return [...texts, target.git(["log", "--all", "--format=%B"])].join("\n");
}

test.each(["lib_deps: [\n", "lib_deps: [nowhere]\n"])(
  "a commit at which a manifest was broken (%j) is not listed, since it is not known to have changed this app",
  async (broken) => {
    const world = await new World(github, { files: OTHERS }).deliver();
    world.change({ "lib/bakery/uniform.yml": broken, "lib/shop/uniform.yml": broken }, "Prepare the takeover");
    world.change({ "lib/bakery/uniform.yml": "", "lib/shop/uniform.yml": "lib_deps: [money]\n" }, "Mend the takeover");
    world.change({ [MONEY]: "euros\n" }, "Switch to euros");
    await world.gives("opened");
    expect(told(world)).not.toContain("takeover");
    expect(world.pull.body).toMatch(/Switch to euros.*could not all be examined/s);
  },
);

test("no subject, reason or warning names another app, or a lib or path that this app does not get", async () => {
  const world = await new World(github, { files: { ...OTHERS, "lib/florist/uniform.yml": "" } }).deliver();
  const subjects = ["Round as the Bakery does", "Follow docs/plans.md", "Prepare for tax", "Drop florist", "Use money"];
  const ids = subjects.map((subject) => world.change({ [MONEY]: subject, "lib/florist/uniform.yml": null }, subject));
  world.change({ "lib/shop/run.sh": `${lines()}# uniform:app:bakkery\nsecret\n# /uniform:app:bakkery\n` });
  await world.gives("opened");
  expect(world.warnings.join()).toContain("bakkery");
  expect(told(world)).not.toMatch(/bakk?ery|plans|tax|florist/i);
  for (const part of [...ids, "Use money (Test)", "lib/shop/run.sh:10"]) expect(world.pull.body).toContain(part);
});

test("nor the scope or the folder of packages that a workspace's app does not get", async () => {
  const member = (folder: string, name: string) => ({
    [`${folder}/package.json`]: JSON.stringify({ name }),
    [`${folder}/uniform.yml`]: "",
  });
  const source = createRepository({
    "uniform.yml": "kind: workspaces\ntarget: { repository: 'acme/{{ app.name.hyphen }}', commits: each }\n",
    "package.json": JSON.stringify({ workspaces: ["clients/*/*", "tools/*"] }),
    ...member("clients/hooli/shop", "@umbrella/shop"),
    ...member("clients/globex/portal", "@initech/portal"),
    ...member("tools/umbrella", "umbrella"),
  });
  const world = await new World(github, { source }).deliver();
  const subjects = ["Round as Globex does", "fix(initech): totals", "Feed umbrella", "Give Hooli's clients tools"];
  for (const subject of subjects) world.change({ "clients/hooli/shop/a.txt": subject }, subject);
  await world.gives("opened");
  expect(told(world)).not.toMatch(/globex|initech|umbrella/i);
  expect(world.pull.body).toContain("clients tools");
});

test("a reason that the caller gives is held to the same rule", async () => {
  const world = new World(github, { files: OTHERS });
  const reasons = ["it cannot be ejected: lib/bakery/uniform.yml:1:1: bad", "uniform.yml -> shop"];
  await world.gives("opened", { apps: [{ name: "shop", reasons }] });
  expect(world.pull.body).toContain("### Why\n\n- `uniform.yml -> shop`\n\n");
});

describe("the gate", () => {
  const seen = ["lib/book_shop/admin.ex", "README.md"];
  const hidden = ["priv/deals/acme.pdf", "docs/README.md", "Big plan.txt", "Jenkinsfile"];
  const gate = discretionFor({
    all: { names: ["book_shop", "shop", "admin", "dock_watch", "app1", "@acme/kiosk"], paths: [...seen, ...hidden] },
    own: { names: ["book_shop"], paths: seen },
    seen,
  });

  test.each([
    "Fix BookShop.Cart",
    "Edit lib/book_shop/admin.ex.",
    "Update the docs and README.md",
    "Help administrators with app10",
    "Watch the dock",
  ])("lets %j through", (text) => expect(gate.allows(text)).toBe(true));

  test.each([
    "Fix book_shop and shop",
    "fix(dock-watch): tides",
    "DockWatchWeb.Router",
    "DOCK_WATCH_URL",
    "the dock watch's",
    "dockwatchを修正",
    "both kiosks",
    "app1",
    "see (acme.pdf)",
    "./priv/deals/",
    "priv/deals/gone.txt:3",
    "docs/README.md",
    "Follow Big plan.txt",
    "Tune the Jenkinsfile",
  ])("stops %j", (text) => expect(gate.allows(text)).toBe(false));
});
