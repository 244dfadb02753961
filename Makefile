# SPDX-License-Identifier: GPL-2.0-only
# The commands for people. The kernel's build system reads Kbuild instead.

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules clean install uninstall deb demo test test-kernels coverage bench

modules:
	@test -d $(KDIR) || { echo "No kernel headers in $(KDIR): install" \
		"linux-headers-$$(uname -r), or set KDIR" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

clean:
	rm -rf build
	test ! -d $(KDIR) || $(MAKE) -C $(KDIR) M=$(CURDIR) clean

install:
	@tools/packaging/install.sh

uninstall:
	@tools/packaging/uninstall.sh

deb:
	@tools/packaging/deb.sh

demo:
	@tools/sim/demo/run.sh

test:
	@tools/testing/run.sh

test-kernels:
	@tools/testing/run.sh kernels

coverage:
	@tools/testing/e2e/coverage.sh

bench:
	@tools/testing/bench/run.sh
