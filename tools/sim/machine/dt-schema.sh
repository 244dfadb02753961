# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The device tree schema tools. Debian 13 has none, and Debian 12's are too old for Linux 7.3.
# So both hosts run those of trixie-backports, from the cache, with Debian 13's own interpreter.

# shellcheck source=tools/sim/machine/debian.sh
. "$(dirname "${BASH_SOURCE[0]}")/debian.sh"

# need_dt_schema: puts dt-validate and its fellows in PATH.
need_dt_schema() {
	once "$CACHE/dt-schema" unpack_dt_schema "$CACHE/dt-schema"
	PATH=$CACHE/dt-schema/commands:$PATH
}

unpack_dt_schema() {
	local dir=$1 arch packages command

	arch=$(dpkg --print-architecture)
	say "Fetching dt-schema"
	mapfile -t packages < <(package_depends trixie-backports "$arch" dt-schema)
	mapfile -t packages < <(all_depends trixie "$arch" "${packages[@]}")
	unpack "$dir" trixie "$arch" "${packages[@]}"
	unpack "$dir" trixie-backports "$arch" dt-schema

	mkdir "$dir/commands"
	cat >"$dir/run" <<-'EOF'
		#!/bin/sh
		usr=${0%/*}/../usr
		loader=$(echo "$usr"/lib/*/ld-linux*)
		PYTHONHOME=$usr PYTHONPATH=$usr/lib/python3/dist-packages exec "$loader" \
			--library-path "${loader%/*}" "$usr/bin/python3" -s "$usr/bin/${0##*/}" "$@"
	EOF
	chmod +x "$dir/run"
	for command in "$dir"/usr/bin/dt-*; do
		ln -s ../run "$dir/commands/${command##*/}"
	done
	"$dir/commands/dt-validate" --version >/dev/null
}
