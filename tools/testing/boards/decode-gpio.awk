# SPDX-License-Identifier: GPL-2.0-only
# Reads QEMU's trace of a BCM2835's GPIO registers as an HTM1668 on pins clk, dio and stb would
# (set them with -v), and prints what that chip is left with.

function hex(text,    i, value) {
	for (i = 3; i <= length(text); i++)
		value = value * 16 + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value + 0
}

function field(word, first, width) {
	return int(word / 2 ^ first) % 2 ^ width
}

# An input is high through its pull-up.
function level(pin) {
	return field(select[int(pin / 10)], pin % 10 * 3, 3) == 1 ? latch[pin] + 0 : 1
}

function take_byte(byte) {
	if (bytes++) {
		ram[address] = byte
		address += !fixed
	} else if (byte < 64) {
		mode = byte
	} else if (byte < 128) {
		fixed = field(byte, 2, 1)
	} else if (byte < 192) {
		control = byte
	} else {
		address = byte % 16
	}
}

function follow_lines() {
	if (level(stb)) {
		broken += bits > 0
		bits = bytes = shifter = 0
	} else if (level(clk) && !clk_was) {
		shifter += level(dio) * 2 ^ bits
		if (++bits == 8) {
			take_byte(shifter)
			bits = shifter = 0
		}
	}
	clk_was = level(clk)
}

function set_latches(mask, value,    pin) {
	for (pin = 0; pin < 32; pin++)
		if (field(mask, pin, 1))
			latch[pin] = value
}

# Only DIO may come right behind a falling CLK: a three-wire chip needs no time between those.
function take_write(mask, value) {
	set_latches(mask, value)
	if (field(mask, clk, 1) || field(mask, dio, 1) || field(mask, stb, 1)) {
		edges++
		unflushed += in_flight && !(clk_fell && mask == 2 ^ dio)
		in_flight = 1
		clk_fell = mask == 2 ^ clk && !value
	}
}

BEGIN {
	GPFSEL5 = 20; GPSET0 = 28; GPCLR0 = 40; GPLEV0 = 52
}

/'bcm2835_gpio'/ {
	for (i = 1; i < NF; i++)
		after[$i] = $(i + 1)
	register = hex(after["addr"]) % 256
	if (/ops_read/) {
		if (register == GPLEV0)
			in_flight = 0
		next
	}
	if (register <= GPFSEL5) {
		select[register / 4] = hex(after["value"])
	} else if (register == GPSET0 || register == GPCLR0) {
		take_write(hex(after["value"]), register == GPSET0)
	}
	follow_lines()
}

END {
	printf "ram"
	for (i = 0; i < 14; i++)
		printf " %s", (i in ram) ? sprintf("%02x", ram[i]) : "??"
	printf "\nmode %s\n", mode == "" ? "??" : sprintf("%02x", mode)
	printf "control %02x\nbroken-bytes %d\n", control, broken
	printf "unflushed-writes %s\n", edges ? unflushed + in_flight : "??"
}
