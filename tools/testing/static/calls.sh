# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Which files of a program call which.

# calls SOURCES OBJECTS: prints "USER OWNER" for each object that needs a symbol of another.
# It goes by the sources, as the objects' folder may have those of sources that are gone.
calls() {
	find "$1" -name '*.c' -not -name '*.mod.c' -printf '%P\n' | sed 's/c$/o/' |
		(cd "$2" && xargs "${NM:-nm}" -gA 2>/dev/null) | tr : ' ' | awk '
		$(NF - 1) == "U" { users[$NF] = users[$NF] " " $1 }
		$(NF - 1) != "U" { owner[$NF] = $1 }
		END {
			for (symbol in owner)
				for (i = split(users[symbol], list); i; i--)
					print list[i], owner[symbol]
			if (!NR)
				print "no objects\nobjects no"
		}'
}

# Prints the circles in what calls() gave it. tsort sorts what it can, also when it finds one.
circles() {
	{ tsort >/dev/null; } 2>&1
}
