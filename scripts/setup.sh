# Sourced from the project's root: the Debian packages, and how to install and build.

build_packages=(g++ cmake ninja-build ccache mold pkg-config
  qt6-base-dev qt6-charts-dev qt6-svg-dev qt6-qpa-plugins libgl-dev fonts-dejavu-core fonts-inter
  libqt6opengl6-dev libcli11-dev libfmt-dev nlohmann-json3-dev libfast-float-dev
  libuchardet-dev libzip-dev libpugixml-dev libxlsxwriter-dev zlib1g-dev)
test_packages=(libgtest-dev libgmock-dev python3-jsonschema)
lint_packages=(python3 clang-format-19 clang-tidy-19)
package_packages=(git dpkg-dev file desktop-file-utils)

install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian; the build needs your system's equivalents of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing missing packages: ${missing[*]}" >&2
  if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "That needs root, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# Builds the named targets in build/. Messages go to standard error, which keeps a command's own
# output clean.
build() {
  [ -f build/build.ninja ] || cmake --preset release >&2
  cmake --build --preset release --parallel "$(nproc)" --target "$@" >&2
}
