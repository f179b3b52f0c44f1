# shellcheck shell=bash
# Finds the tools that the scripts need, and installs those that are missing. Sourced from the project's root.

readonly TRUNK_VERSION=0.21.14
readonly TRUNK_CONDA=https://conda.anaconda.org/conda-forge/linux-64/trunk-$TRUNK_VERSION-hb23c6cf_0.conda
readonly TRUNK_CONDA_SHA256=557ed80a05771df522f6b5aac9e5cc36c9d1f420508f4dc57a3a8783b8cd2787
readonly RELEASES=${FREIGHTFRONT_RELEASES:-https://github.com}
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
  has curl || install_packages curl ca-certificates
  if ! has cargo; then
    say "Installing Rust with rustup"
    curl --proto '=https' --fail --silent --show-error https://sh.rustup.rs | sh -s -- -y --no-modify-path
  fi
  local oldest found
  oldest=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  found=$(rustc --version | cut -d' ' -f2)
  printf '%s\n' "$oldest" "$found" | sort -CV || fail "Rust $found is too old. Update it to $oldest or later."
}

need_python() {
  has python3 || install_packages python3
  python3 -c 'import sys; sys.exit(sys.version_info < (3, 9))' || fail "the build needs Python 3.9 or later."
}

knows_wasm() { compgen -G "$(rustc --print target-libdir --target $TARGET 2>/dev/null)/libstd-*" >/dev/null; }

# Sets `wasm_env`, the environment of every build for the browser.
need_wasm() {
  need_rust
  # Erased view types make the page smaller and quicker to build. The solver asks for SIMD where it pays: vectorising
  # and unrolling every loop would only add to the size.
  local flags="--cfg erase_components -Ctarget-feature=+simd128 -Cno-vectorize-loops -Cllvm-args=-unroll-runtime=false"
  # A folder of its own, since the toolchain may differ.
  wasm_env=("CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}/wasm" "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$flags")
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

download() { curl --fail --silent --location --connect-timeout 5 --speed-limit 1000 --speed-time 20 "$@"; }

# Arguments: the address, its SHA-256, and the file to write.
download_checked() {
  download "$1" --output "$3" || return
  local found
  found=$(python3 -c 'import hashlib, sys; print(hashlib.sha256(sys.stdin.buffer.read()).hexdigest())' <"$3")
  [[ $found == "$2" ]] && return
  printf 'warning: %s does not match its checksum, and is not used\n' "$1" >&2
  return 1
}

# Arguments: a program, its archive among its makers' releases, and the suffix of the checksum beside that.
install_release() (
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  checksum=$(download "$RELEASES/$2$3") &&
    download_checked "$RELEASES/$2" "${checksum:0:64}" "$scratch/archive" &&
    tar -xzf "$scratch/archive" -C "$scratch" &&
    find "$scratch" -type f -name "$1" -exec install {} "$TOOLS/bin" \;
)

install_trunk_from_conda() (
  [[ $(uname -sm) == "Linux x86_64" ]] && has zstd || return
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  download_checked "$TRUNK_CONDA" $TRUNK_CONDA_SHA256 "$scratch/archive" &&
    python3 -m zipfile --extract "$scratch/archive" "$scratch" &&
    zstd --decompress --stdout "$scratch"/pkg-*.tar.zst | tar -xf - -C "$TOOLS" bin/trunk
)

# Unoptimised, which installs several times sooner.
compile_tool() {
  say "Compiling $1 into $TOOLS (a few minutes, once)"
  env -u CARGO_TARGET_DIR CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false \
    cargo install --quiet --debug --force --root "$TOOLS" "$@"
}

has_version() { [[ $("$1" --version 2>/dev/null) == "$1 $2" ]]; }

need_trunk() {
  has_version trunk $TRUNK_VERSION && return
  say "Installing Trunk into $TOOLS"
  mkdir -p "$TOOLS/bin"
  install_trunk_from_conda && has_version trunk $TRUNK_VERSION && return
  install_release trunk "trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$(rustc --print host-tuple).tar.gz" .sha256 &&
    has_version trunk $TRUNK_VERSION && return
  compile_tool "trunk@$TRUNK_VERSION" --locked --no-default-features
}

need_bindgen() {
  local version host crate optimised=()
  # The tool must be of the very version that the code is built with.
  version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  has_version wasm-bindgen "$version" && return
  say "Installing wasm-bindgen into $TOOLS"
  mkdir -p "$TOOLS/bin"
  host=$(rustc --print host-tuple)
  install_release wasm-bindgen \
    "wasm-bindgen/wasm-bindgen/releases/download/$version/wasm-bindgen-$version-${host/linux-gnu/linux-musl}.tar.gz" .sha256sum &&
    has_version wasm-bindgen "$version" && return
  # Every build waits for these crates to read and write the whole page.
  for crate in walrus wasmparser wasm-encoder; do optimised+=(--config "profile.dev.package.$crate.opt-level=1"); done
  compile_tool "wasm-bindgen-cli@$version" --bin wasm-bindgen --no-default-features "${optimised[@]}"
}

# All that the quick site needs. What can fail at once is checked before anything is compiled.
need_page() {
  need_python
  need_wasm
  for_wasm cargo fetch --locked --quiet
  need_trunk
  need_bindgen
}

# Takes the script's place. Offline, Trunk uses the tools found above and downloads none. It takes NO_COLOR only as true or false.
run_trunk() { exec env -u NO_COLOR "${wasm_env[@]}" trunk "$@" --offline --locked; }

need_shrinkers() {
  if ! grep -qs "\"version\": \"$BINARYEN_VERSION\"" "$TOOLS/node_modules/binaryen/package.json"; then
    say "Installing wasm-opt into $TOOLS"
    npm install --silent --no-audit --no-fund --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
  fi
  wasm-opt --version >/dev/null || fail "wasm-opt does not run on this Node.js. Update it."
  grep -qs "wasm_split_cli_support $SPLIT_VERSION " "$TOOLS/.crates.toml" ||
    compile_tool "wasm_split_cli_support@$SPLIT_VERSION" --locked --features build-binary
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
