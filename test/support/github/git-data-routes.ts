/** Trees, commits and refs through the API. */
import { FOLDER, SUBMODULE } from "./objects.ts";
import type { FakeRepository } from "./repository.ts";
import { ApiError, route } from "./rest.ts";

const GITHUB = { name: "GitHub", email: "noreply@github.com" };
const SIGNATURE = "-----BEGIN PGP SIGNATURE-----\n\nfake\n-----END PGP SIGNATURE-----";

export const GIT_DATA_ROUTES = [
  route("post", "/repos/{owner}/{repo}/git/trees", "contents", ({ repository, body }) => {
    const { objects } = refuseEmpty(repository);
    if (body.tree.length === 0) throw new ApiError(422, "Invalid tree info");
    if (body.base_tree) requireObject(repository, body.base_tree, "tree", "base_tree is not a valid tree oid");
    let leaves = body.base_tree ? objects.leaves(body.base_tree) : [];
    for (const { path = "", mode = "100644", type = "blob", sha } of body.tree) {
      const name = Buffer.from(path).toString("latin1");
      leaves = leaves.filter((leaf) => !`${leaf.name}/`.startsWith(`${name}/`));
      if (!sha) continue;
      if (mode !== SUBMODULE) requireObject(repository, sha, type, `tree.sha ${sha} is not a valid ${type}`);
      leaves.push(...(mode === `0${FOLDER}` ? objects.leaves(sha, `${name}/`) : [{ name, mode, id: sha }]));
    }
    return { sha: objects.writeTree(leaves), truncated: false };
  }),

  route("post", "/repos/{owner}/{repo}/git/commits", "contents", ({ repository, token, body }) => {
    const { objects } = refuseEmpty(repository);
    const { tree, parents = [], message } = body;
    requireObject(repository, tree, "tree", "Tree SHA does not exist");
    for (const id of parents)
      requireObject(repository, id, "commit", "Parent SHA does not exist or is not a commit object");
    const verified = token?.kind === "app" && !body.author && !body.committer && !body.signature;
    const author = body.author ?? { name: `${token?.login}`, email: `1+${token?.login}@users.noreply.github.com` };
    let sha = repository.commitTree(tree, parents, message, author, verified ? GITHUB : author);
    if (verified) {
      const header = `\ngpgsig ${SIGNATURE.replaceAll("\n", "\n ")}\n\n`;
      sha = objects.write("commit", Buffer.from(objects.read(sha).content.toString().replace("\n\n", header)));
    }
    return { sha, author, message, verification: { verified, reason: verified ? "valid" : "unsigned" } };
  }),

  route("patch", "/repos/{owner}/{repo}/git/refs/{ref}", "contents", ({ repository, params, body: { sha, force } }) => {
    const branch = `${params.ref}`.replace(/^heads\//, "");
    const tip = repository.tip(branch);
    if (!tip) throw new ApiError(422, "Reference does not exist");
    requireObject(repository, sha, "commit", "Object does not exist");
    if (force) throw new Error(`${branch} was forced`);
    if (!repository.objects.ancestry(sha).has(tip)) throw new ApiError(422, "Update is not a fast forward");
    if (repository.openPulls().some(({ head, isQueued }) => isQueued && head === branch)) {
      throw new ApiError(422, "A pull request for this branch has been added to a merge queue.");
    }
    repository.setBranch(branch, sha);
    return { ref: `refs/heads/${branch}`, object: { type: "commit", sha } };
  }),
];

function refuseEmpty(repository: FakeRepository) {
  if (repository.branches().length === 0) throw new ApiError(409, "Git Repository is empty.");
  return repository;
}

function requireObject({ objects }: FakeRepository, id: string, type: string, message: string) {
  if (objects.find(id)?.type !== type) throw new ApiError(422, message);
}
