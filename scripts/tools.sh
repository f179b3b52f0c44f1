# shellcheck shell=bash
# Finds the tools that the scripts need, and installs those that are missing. Sourced from the project's root.

readonly TRUNK_VERSION=0.21.14
readonly SPLIT_VERSION=0.2.4
readonly BINARYEN_VERSION=132.0.0
readonly TARGET=wasm32-unknown-unknown
readonly TOOLS=${XDG_CACHE_HOME:-$HOME/.cache}/freightfront
export PATH=$TOOLS/bin:$TOOLS/node_modules/.bin:$PATH:$HOME/.cargo/bin

say() { printf '\n== %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }
as_root() { if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi; }

install_packages() {
  has apt-get || fail "install these with your package manager, and run this again: $*"
  say "Installing the system packages $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_rust() {
  has cc || install_packages build-essential
  has python3 || install_packages python3
  has cargo && return
  has curl || install_packages curl ca-certificates
  say "Installing Rust with rustup"
  curl --proto '=https' --fail --silent --show-error https://sh.rustup.rs | sh -s -- -y --no-modify-path
}

knows_wasm() { compgen -G "$(rustc --print target-libdir --target $TARGET 2>/dev/null)/libstd-*" >/dev/null; }

# Sets `wasm_env`, the environment of every build for the browser.
need_wasm() {
  need_rust
  # A folder of its own, since the toolchain may differ. Erased view types make the page smaller and quicker to build.
  wasm_env=("CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/wasm"
    "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--cfg erase_components")
  knows_wasm && return
  has rustup || fail "this Rust has no $TARGET target. Add it, or install Rust with rustup."
  if ! RUSTUP_TOOLCHAIN=debian-wasm knows_wasm; then
    say "Adding Rust's $TARGET target"
    rustup target add $TARGET && return
    say "Rustup could not add it. Building it from Debian's packages instead (about two minutes)"
    as_root scripts/debian-wasm
    rustup toolchain link debian-wasm /usr
  fi
  wasm_env+=(RUSTUP_TOOLCHAIN=debian-wasm)
}

for_wasm() { env "${wasm_env[@]}" "$@"; }

# Unoptimised, which installs several times sooner and runs fast enough.
install_crate() {
  say "Installing $1 into $TOOLS (a few minutes, once)"
  env -u CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --force --root "$TOOLS" "$@"
}

need_trunk() {
  local bindgen
  # The tool must be of the very version that the code is built with.
  bindgen=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $bindgen" ]] ||
    install_crate "wasm-bindgen-cli@$bindgen" --bin wasm-bindgen
  [[ $(trunk --version 2>/dev/null) == "trunk $TRUNK_VERSION" ]] ||
    install_crate "trunk@$TRUNK_VERSION" --locked --no-default-features
}

need_shrinkers() {
  grep -qs "wasm_split_cli_support $SPLIT_VERSION " "$TOOLS/.crates.toml" ||
    install_crate "wasm_split_cli_support@$SPLIT_VERSION" --locked --features build-binary
  grep -qs "\"version\": \"$BINARYEN_VERSION\"" "$TOOLS/node_modules/binaryen/package.json" && return
  need_node
  say "Installing wasm-opt into $TOOLS"
  npm install --silent --no-audit --no-fund --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
}

need_node() {
  has npm || install_packages nodejs npm
}

need_linters() {
  if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    say "Adding rustfmt and clippy"
    rustup component add rustfmt clippy
  fi
  has shellcheck || install_packages shellcheck
  [[ -x $TOOLS/python/bin/mypy ]] && return
  python3 -c 'import ensurepip' 2>/dev/null || install_packages python3-venv
  say "Installing ruff and mypy into $TOOLS"
  python3 -m venv "$TOOLS/python"
  "$TOOLS/python/bin/pip" install --quiet --disable-pip-version-check mypy==2.5.0 ruff==0.17.8
}

need_browser() {
  need_node
  (($(node -p 'parseInt(process.versions.node)') >= 20)) || fail "the browser tests need Node.js 20 or later."
  if [[ ! tests/browser/node_modules/.package-lock.json -nt tests/browser/package-lock.json ]]; then
    say "Installing Playwright, axe-core and the JavaScript linters into tests/browser"
    (cd tests/browser && npm ci --no-audit --no-fund)
  fi
  if [[ -n ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome; then
    return
  elif grep -qs '^ID=debian' /etc/os-release; then
    install_packages chromium
  else
    say "Installing Playwright's Chromium"
    (cd tests/browser && npx playwright install --with-deps chromium)
  fi
}
