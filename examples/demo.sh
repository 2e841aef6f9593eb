#!/bin/sh
# Syncs examples/market to local repositories, changes a lib, syncs again, and carries a hotfix back. Needs only Node and git.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# The demo neither depends on your git settings nor touches them.
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 GIT_PAGER=cat
export GIT_AUTHOR_NAME=Demo GIT_AUTHOR_EMAIL=demo@example.com GIT_COMMITTER_NAME=Demo GIT_COMMITTER_EMAIL=demo@example.com

step() { printf '\n== %s\n' "$1"; }
eject() { node "$root/dist/cli.js" "$@"; }
show() { printf '$ uniform-eject %s\n' "$*"; eject "$@" 2>&1; }
sync_apps() { show sync "$@" --repository '../targets/{{ app.name.hyphen }}.git'; }

step "A Base Project, and an empty repository for each of its apps"
cp -R "$root/examples/market" "$work/market"
cd "$work/market"
git init --quiet --initial-branch=main
git add --all
git commit --quiet --message "Start the market"
show apps
targets=$(eject apps | tr _ -)
for target in $targets; do git init --quiet --bare --initial-branch=main "../targets/$target.git"; done

step "The first sync puts each app on a branch. On GitHub, each branch would get a pull request"
sync_apps --all

step "The teams merge their branches"
for target in $targets; do
  git -C "../targets/$target.git" push --quiet . "uniform-eject-$target:main" ":uniform-eject-$target"
done
sync_apps --all

step "A commit changes the money lib"
sed 's/def format(cents) do/def format(cents) when is_integer(cents) do/' lib/money/money.ex >"$work/money.ex"
cp "$work/money.ex" lib/money/money.ex
git commit --quiet --all --message "Refuse fractions of a cent"
show affected --since HEAD~1

step "The second sync reaches only those apps"
sync_apps --since HEAD~1

for target in $targets; do
  step "What $target got"
  if git -C "../targets/$target.git" show-ref --quiet --heads "uniform-eject-$target"; then
    git -C "../targets/$target.git" diff "main...uniform-eject-$target"
  else
    echo "Nothing: it does not use money."
  fi
done

step "The bakery merges that, and then mends a bug directly in its own repository"
git -C ../targets/bakery.git push --quiet . uniform-eject-bakery:main :uniform-eject-bakery
git clone --quiet ../targets/bakery.git ../bakery
sed 's/fetch_env!(:bakery, :currency)/get_env(:bakery, :currency, "EUR")/' ../bakery/lib/money/money.ex >"$work/money.ex"
cp "$work/money.ex" ../bakery/lib/money/money.ex
git -C ../bakery commit --quiet --all --message "Default to euros"
git -C ../bakery push --quiet
git -C ../bakery diff HEAD~1

step "The hotfix goes back, with the Base Project's own name in it"
show backport bakery --repository ../targets/bakery.git --apply
git diff
git commit --quiet --all --message "Default to euros"
sync_apps bakery

step "The same works for a JavaScript workspace"
cp -R "$root/examples/studio" "$work/studio"
cd "$work/studio"
git init --quiet --initial-branch=main
git add --all
git commit --quiet --message "Start the studio"
for target in $(eject apps); do git init --quiet --bare --initial-branch=main "../targets/$target.git"; done
sync_apps --all

step "The booking app gets only its own packages, and no script or menu entry of the back office"
git -C ../targets/booking.git ls-tree -r --name-only uniform-eject-booking
git -C ../targets/booking.git show uniform-eject-booking:package.json uniform-eject-booking:packages/menu/index.js
