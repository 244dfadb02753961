# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Host packages, and packages of other releases and architectures in the cache.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
CACHE=${SEGPANEL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/segpanel}
export TOP CACHE

say() {
	echo "$*" >&2
}

die() {
	say "error: $*"
	exit 1
}

os_release() {
	sed -n "s/^$1=//p" "${SEGPANEL_OS_RELEASE:-/etc/os-release}" 2>/dev/null | tr -d '"' || true
}

# This must also get through the old bash of macOS.
check_host() {
	local name

	case $(os_release ID)-$HOST_SUITE in
	debian-bookworm | debian-trixie) return ;;
	esac
	name=$(os_release PRETTY_NAME)
	die "the demo and the tests need Debian 12 or 13, and this is ${name:-$(uname -s)}.
To run them in a Debian container, with docker or podman:

  docker run --rm -it -v \"\$PWD:/src\" -w /src -v segpanel:/root/.cache docker.io/debian:13
  apt-get update && apt-get install -y make && make demo    # or make test
"
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "installing packages takes root or sudo"
	fi
}

# In a container, the checkout belongs to another user.
project_git() {
	git -c safe.directory="$TOP" -C "$TOP" "$@"
}

# locked NAME COMMAND...: parallel jobs share the cache.
locked() {
	mkdir -p "$CACHE/locks"
	(
		flock 9
		"${@:2}"
	) 9>"$CACHE/locks/$1"
}

# once DIR COMMAND...: fill DIR, unless an earlier run got to the end.
once() {
	[ -e "$1/.done" ] || locked "${1##*/}" fill_once "$@"
}

fill_once() {
	[ ! -e "$1/.done" ] || return 0
	rm -rf "$1"
	mkdir -p "$1"
	"${@:2}"
	touch "$1/.done"
}

# need PACKAGE...: install on the host whatever is missing.
need() {
	local package known missing=()

	known=$(dpkg-query -Wf ' ${Package}=${db:Status-Status}' "$@" 2>/dev/null || true)
	for package; do
		[[ $known == *" $package=installed"* ]] || missing+=("$package")
	done
	[ ${#missing[@]} = 0 ] || locked host-apt install_packages "${missing[@]}"
}

install_packages() {
	say "Installing $*"
	# An update is slow, and only the first package of a run may need one.
	apt_install "$@" 2>/dev/null || { as_root apt-get -qq update && apt_install "$@"; }
}

apt_install() {
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq install --no-install-recommends "$@" >/dev/null
}

host_mirror() {
	# shellcheck disable=SC2016 # apt expands the field
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

# private_apt SUITE ARCH TOOL ARGS...: apt with its own state, so the host's stays as it is.
private_apt() {
	local state=$CACHE/apt/$1-$2

	"$3" -o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/none" \
		-o "Dir::State::Lists=$state/lists" -o "Dir::State::Status=$state/status" \
		-o "Dir::Cache=$state/cache" -o "APT::Architecture=$2" -o "APT::Architectures=$2" \
		-o Acquire::Languages=none -o "APT::Sandbox::User=$(id -un)" "${@:4}"
}

update_index() {
	local suite=$1 state=$CACHE/apt/$1-$2 security
	local options="[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"

	# Security updates remove old kernels from the mirror, so an old index is useless.
	[ -z "$(find "$state/updated" -mmin -240 2>/dev/null)" ] || return 0
	[ -n "$(host_mirror Debian)" ] || as_root apt-get -qq update
	[ -n "$(host_mirror Debian)" ] || die "apt's sources have no Debian mirror"
	mkdir -p "$state"/{none,lists/partial,cache/archives/partial}
	: >"$state/status"
	echo "deb $options $(host_mirror Debian) $suite main" >"$state/sources.list"
	security=$(host_mirror Debian-Security)
	if [ -n "$security" ] && [ "$suite" = "${suite%-backports}" ]; then
		echo "deb $options $security $suite-security main" >>"$state/sources.list"
	fi
	private_apt "$1" "$2" apt-get -qq update
	touch "$state/updated"
}

# package_depends SUITE ARCH PACKAGE: the direct dependencies, one a line.
package_depends() {
	locked "apt-$1-$2" update_index "$1" "$2"
	private_apt "$1" "$2" apt-cache depends "$3" | sed -n 's/^ *Depends: <\?\([^>:]*\).*/\1/p'
}

# all_depends SUITE ARCH PACKAGE...: the packages, and all that they need to run.
all_depends() {
	locked "apt-$1-$2" update_index "$1" "$2"
	private_apt "$1" "$2" apt-get -s --no-install-recommends install "${@:3}" |
		awk '$1 == "Inst" { print $2 }'
}

# unpack DIR SUITE ARCH PACKAGE...: download packages and extract them into DIR.
unpack() {
	local dir=$1 downloads deb

	locked "apt-$2-$3" update_index "$2" "$3"
	downloads=$(mktemp -d "$CACHE/download.XXXXXX")
	(cd "$downloads" && private_apt "$2" "$3" apt-get -qq download "${@:4}")
	for deb in "$downloads"/*.deb; do
		dpkg-deb -x "$deb" "$dir"
	done
	rm -r "$downloads"
}

# unpack_unlisted DIR PATH SHA256: a package that no index names, and that a mirror may have dropped.
unpack_unlisted() {
	/usr/lib/apt/apt-helper -qq -o "APT::Sandbox::User=$(id -un)" \
		download-file "$(host_mirror Debian)$2" "$1.deb" "SHA256:$3" ||
		die "the mirror has no ${2##*/}; leave its kernel out of KERNELS"
	dpkg-deb -x "$1.deb" "$1"
	rm "$1.deb"
}

HOST_SUITE=$(os_release VERSION_CODENAME)
export HOST_SUITE
check_host
