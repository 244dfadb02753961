# SPDX-License-Identifier: GPL-2.0-only
# make O=DIR writes DIR/rpi/*.dtbo and DIR/bbb/*.dtbo, with only cpp and dtc. make list names them.
#
# segpanel-NAME is modules/NAME.dts if there is one, and else chip.dts. NAME begins with a part,
# whose line in the file "chips" becomes macros.

O ?= ../../build/dtbo
DTC ?= dtc
DTS_CPP ?= cpp

table := $(shell sed -n '/^[a-z]/s/  */:/gp' chips)
parts := $(foreach line,$(table),$(firstword $(subst :, ,$(line))))
names := $(sort $(parts) $(basename $(notdir $(wildcard modules/*.dts))))
files := $(sort $(names:%=segpanel-%.dtbo))
overlays := $(foreach board,rpi bbb,$(files:%=$(O)/$(board)/%))
sources := Makefile chips chip.dts $(wildcard */*.dts */*.dtsi)

columns := PART WIRING GRIDS KEY_ROWS KEY_COLUMNS ADDRESS I2C_KHZ COMPATIBLE
part_line = $(subst :, ,$(filter $(firstword $(subst -, ,$*)):%,$(table)))
macros = $(patsubst %,'-D%',$(join $(addsuffix =,$(columns)),$(part_line)))

all: $(overlays)

# DIR/layouts/NAME.dtsi is the panel alone, as plain source, for the tool to wire up.
layouts: $(names:%=$(O)/layouts/%.dtsi)

list:
	@printf '%s\n' $(files)

preprocess = $(DTS_CPP) -nostdinc -undef -x assembler-with-cpp -I common -I $(notdir $(@D)) \
	$(macros) $(or $(wildcard modules/$*.dts),chip.dts)

compile = $(preprocess) -o $@.tmp && \
	$(DTC) -@ $(DTC_FLAGS) -I dts -O dtb -o $@ $@.tmp && rm $@.tmp

# dtc knows nothing of the Raspberry Pi's parameters: one called label, a unit address that
# only tells copies of a node apart, a fragment that changes another node's reg.
$(O)/rpi/%.dtbo: DTC_FLAGS := -Wno-label_is_string -Wno-unit_address_vs_reg -Wno-reg_format \
	-Wno-avoid_default_addr_size
# dtoverlay lets an overlay grow by 4 KiB, which is too little for the LEDs of four of these.
$(filter $(O)/rpi/segpanel-tm1638-lkm%,$(overlays)): DTC_FLAGS += --pad 4096

$(O)/rpi/segpanel-%.dtbo: $(sources) | $(O)/rpi
	$(compile)

$(O)/bbb/segpanel-%.dtbo: $(sources) | $(O)/bbb
	$(compile)

$(O)/layouts/%.dtsi: $(sources) | $(O)/layouts
	$(preprocess) -P -o $@

$(O)/rpi $(O)/bbb $(O)/layouts:
	mkdir -p $@

clean:
	rm -f $(overlays) $(overlays:=.tmp) $(names:%=$(O)/layouts/%.dtsi)

.PHONY: all layouts list clean
.DELETE_ON_ERROR:
