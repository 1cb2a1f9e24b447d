# shellcheck shell=bash
# Sourced by the other scripts. Each `need_*` function installs one thing if it is missing,
# says so, and puts it on PATH. Built tools live in a per-user cache that outlasts a clone.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${LOADWRIGHT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/loadwright}
TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown
# Debian's Rust is the one compiler whose standard library source can be had without rustup.
DEBIAN_RUST=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22)

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  has apt-get || fail "install these with your package manager, then run this again: $*"
  say "Installing Debian packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

has_wasm_std() { compgen -G "$("$1" --print sysroot)/lib/rustlib/$WASM/lib/libstd-*.rlib" >/dev/null; }

# Puts Debian's Rust ahead of the rustup proxies, without moving the rest of /usr/bin.
select_debian_rust() {
  mkdir -p "$CACHE/debian-rust"
  local tool
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/$tool"
  done
  export PATH="$CACHE/debian-rust:$PATH"
}

build_wasm_std() {
  say "Building Rust's standard library for $WASM (about a minute)"
  local crate libs
  crate=$(mktemp -d)
  libs="$(rustc --print sysroot)/lib/rustlib/$WASM/lib"
  mkdir "$crate/src"
  touch "$crate/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n' >"$crate/Cargo.toml"
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release -Zbuild-std=std,panic_abort --target $WASM --target-dir target)
  as_root mkdir -p "$libs"
  as_root find "$crate/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
    ! -name 'libempty-*' -exec cp {} "$libs" \;
  rm -rf "$crate"
}

rustup_adds_wasm() {
  has rustup || return 1
  say "Installing the $WASM target with rustup"
  local limit=()
  has timeout && limit=(timeout 90)
  RUSTUP_MAX_RETRIES=0 ${limit[@]+"${limit[@]}"} rustup target add $WASM
}

# Afterwards `cargo` and `rustc` on PATH can build for the browser.
need_wasm_rust() {
  if has rustc && has_wasm_std rustc; then return; fi
  if [ -x /usr/bin/rustc ] && has_wasm_std /usr/bin/rustc; then select_debian_rust; return; fi
  rustup_adds_wasm && return
  say "rustup cannot supply the $WASM target: using Debian's Rust instead"
  has cc || apt_install build-essential
  apt_install "${DEBIAN_RUST[@]}"
  select_debian_rust
  build_wasm_std
}

need_rust_linters() {
  cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  say "Installing clippy and rustfmt with rustup"
  rustup component add clippy rustfmt
}

# cargo_tool BINARY CRATE VERSION [cargo install flags]
cargo_tool() {
  local binary=$1 crate=$2 version=$3 home
  shift 3
  home="$CACHE/$crate-$version"
  if [ ! -x "$home/bin/$binary" ]; then
    if has "$binary" && "$binary" --version | grep -qF " $version"; then return; fi
    say "Installing $crate $version into $home (several minutes, once)"
    # Unoptimised, and without symbols or checks: that builds in a fraction of the time and runs fast
    # enough. The default features of both tools only serve downloads, which the scripts never ask for.
    (cd / && CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false \
      CARGO_PROFILE_DEV_OVERFLOW_CHECKS=false \
      cargo install --quiet --debug --no-default-features --root "$home" "$@" "$crate@$version")
  fi
  export PATH="$home/bin:$PATH"
}

need_trunk() { cargo_tool trunk trunk $TRUNK_VERSION --locked; }

# The tool must match the library exactly, so its version comes from the lock file.
need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' "$ROOT/Cargo.lock")
  cargo_tool wasm-bindgen wasm-bindgen-cli "$version" --bin wasm-bindgen
}

need_node_packages() {
  has npm || apt_install nodejs npm
  if ! cmp -s "$ROOT/package-lock.json" "$ROOT/node_modules/.installed-lock"; then
    say "Installing the npm packages in package.json (wasm-opt, linters, the browser driver)"
    (cd "$ROOT" && npm ci --silent)
    cp "$ROOT/package-lock.json" "$ROOT/node_modules/.installed-lock"
  fi
  export PATH="$ROOT/node_modules/.bin:$PATH"
}

# Sets CHROMIUM, unless the user has.
need_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome; do
    if [ -n "$name" ] && has "$name"; then
      CHROMIUM=$(command -v "$name")
      export CHROMIUM
      return
    fi
  done
  apt_install chromium fonts-inter
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

# Sets FIREFOX, unless the user has.
need_firefox() {
  has "${FIREFOX:-firefox}" || has firefox-esr || apt_install firefox-esr
  FIREFOX=$(command -v "${FIREFOX:-firefox}" || command -v firefox-esr)
  export FIREFOX
}

need_site_tools() {
  need_wasm_rust
  need_trunk
  need_wasm_bindgen
  need_node_packages
}
