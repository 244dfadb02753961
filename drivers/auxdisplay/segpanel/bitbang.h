/* SPDX-License-Identifier: GPL-2.0-only */
/* The waveforms of the two- and three-wire buses, on any pins. */
#ifndef SEGPANEL_BITBANG_H
#define SEGPANEL_BITBANG_H

#include "link.h"

enum segpanel_pin {
	SEGPANEL_CLK,
	SEGPANEL_DIO,
	SEGPANEL_STB,
	SEGPANEL_NUM_PINS
};

struct segpanel_bitbang;

/**
 * struct segpanel_pin_ops - access to the pins and to time
 * @set: sets an output. STB is logical: true selects the chip.
 * @drive_dio: makes DIO an output
 * @release_dio: makes DIO an input
 * @get_dio: returns the level of DIO, or an error
 * @now_ns: a monotonic clock, of any resolution
 * @sleep_ns: gives up the CPU for about this long
 *
 * The first three return 0 or an error, and only once the wire has changed.
 */
struct segpanel_pin_ops {
	int (*set)(struct segpanel_bitbang *bb, enum segpanel_pin pin, bool value);
	int (*drive_dio)(struct segpanel_bitbang *bb, bool value);
	int (*release_dio)(struct segpanel_bitbang *bb);
	int (*get_dio)(struct segpanel_bitbang *bb);
	u64 (*now_ns)(void);
	void (*sleep_ns)(u32 ns);
};

enum segpanel_dio {
	SEGPANEL_DIO_LOW,
	SEGPANEL_DIO_HIGH,
	SEGPANEL_DIO_RELEASED,
	SEGPANEL_DIO_UNKNOWN,
};

/**
 * struct segpanel_clk - the state of a CLK line, which all chips on it have in common
 * @changed: a time no earlier than the last edge
 * @rose: a time no earlier than the last rising edge
 * @ready: the earliest time for the next edge, as far as DIO and STB go
 * @fastest_call_ns: the shortest time that setting CLK has taken
 * @absorbed_ns: how much of a wait between edges the pin calls cover
 * @edges_timed: how often it was set, up to the number needed to trust that
 *
 * All zero is a line that has not been used.
 */
struct segpanel_clk {
	u64 changed;
	u64 rose;
	u64 ready;
	u16 fastest_call_ns;
	u16 absorbed_ns;
	u8 edges_timed;
};

/**
 * struct segpanel_bitbang - the way to one chip on a bit-banged bus
 * @bus: the transport that this provides
 * @ops: the pins
 * @wiring: which waveform to make
 * @period_ns: least time from one rising clock edge to the next
 * @pulse_ns: least high or low time
 * @read_wait_ns: least time from a read command to the first key clock
 * @tick_ns: at least the resolution of the clock
 * @clk: the state of CLK
 * @dio: what the host does with DIO
 * @error: a pin failed; the rest of the frame is skipped, and the next tidies up
 *
 * Where chips share lines, the caller hands @clk and @dio on from frame to frame.
 */
struct segpanel_bitbang {
	struct segpanel_bus bus;
	const struct segpanel_pin_ops *ops;
	enum segpanel_wiring wiring;
	u32 period_ns;
	u32 pulse_ns;
	u32 read_wait_ns;
	u32 tick_ns;
	struct segpanel_clk clk;
	enum segpanel_dio dio;
	int error;
};

void segpanel_bitbang_init(struct segpanel_bitbang *bb, const struct segpanel_pin_ops *ops,
			   enum segpanel_wiring wiring, const struct segpanel_timing *timing,
			   u32 hz);
int segpanel_bitbang_transfer(struct segpanel_bitbang *bb, const u8 *out, unsigned int out_len,
			      u8 *in, unsigned int in_len);

#endif
