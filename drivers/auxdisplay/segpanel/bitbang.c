// SPDX-License-Identifier: GPL-2.0-only
/*
 * The waveforms of the two- and three-wire buses.
 *
 * Every wait runs to a deadline counted from a time taken after an edge. Work
 * done in between is absorbed, and an interrupt can only make a pulse longer.
 * This also avoids ndelay(), which rounds up to 1 us on 32-bit ARM.
 * At 1 MHz the CPU is the limit, which is why the functions for an edge are inline.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/time64.h>

#include "bitbang.h"

/* Data setup and hold time, the same in all datasheets. */
#define SETUP_HOLD_NS		100
/* From here on, a sleep costs less CPU time than spinning. */
#define SLEEP_THRESHOLD_NS	15000
/* A chip in the middle of a read lets go of DIO within an ACK, a byte and an ACK. */
#define UNSTICK_CLOCKS		10
/* Enough clock edges for one of them to have met no interrupt and no cold cache. */
#define CALIBRATION_EDGES	32
#define MAX_ABSORBED_NS		400
/* An interrupt is unlikely to stretch all of them, and would only slow the frame. */
#define TICK_SAMPLES		3

/*
 * A reading can be a whole tick old, and a tick is 1 us on a Raspberry Pi Zero.
 * No step between two readings is shorter than a tick. The clock source can
 * change, so this is done for every frame.
 */
static void measure_tick(struct segpanel_bitbang *bb)
{
	u64 last = bb->ops->now_ns(), now;
	unsigned int steps = TICK_SAMPLES;

	for (bb->tick_ns = U32_MAX; steps; last = now) {
		now = bb->ops->now_ns();
		if (now != last) {
			/* Readings are rounded to nanoseconds. */
			bb->tick_ns = min_t(u64, bb->tick_ns, now - last + 1);
			steps--;
		}
	}
}

/* Returns a time that is certain not to be in the past. */
static u64 timestamp(struct segpanel_bitbang *bb)
{
	return bb->ops->now_ns() + bb->tick_ns;
}

/* Returns the last reading of the clock. */
static u64 wait_until(struct segpanel_bitbang *bb, u64 deadline)
{
	u64 now;

	while ((now = bb->ops->now_ns()) < deadline)
		if (deadline - now >= SLEEP_THRESHOLD_NS)
			bb->ops->sleep_ns(deadline - now);

	return now;
}

static void hold_until(struct segpanel_bitbang *bb, u64 time)
{
	bb->clk.ready = max(bb->clk.ready, time);
}

/*
 * Between two clock edges lie the end of one pin call and the start of the
 * next: one whole call, wherever in it the edge is. The fastest call seen says
 * how much of a wait that covers. A quarter is kept back for a CPU that speeds up.
 */
static void calibrate(struct segpanel_bitbang *bb, u64 call_ns)
{
	if (!bb->clk.edges_timed)
		bb->clk.fastest_call_ns = MAX_ABSORBED_NS * 4 / 3;
	if (call_ns < bb->clk.fastest_call_ns)
		bb->clk.fastest_call_ns = call_ns;

	if (bb->clk.edges_timed < CALIBRATION_EDGES)
		bb->clk.edges_timed++;
	else
		bb->clk.absorbed_ns = bb->clk.fastest_call_ns * 3 / 4;
}

/* Makes the edge no sooner than @due, which is counted from an earlier clock edge. */
static inline void set_clk(struct segpanel_bitbang *bb, bool level, u64 due)
{
	u64 before, after;

	if (bb->error)
		return;

	before = wait_until(bb, max(bb->clk.ready, due - bb->clk.absorbed_ns));
	bb->error = bb->ops->set(bb, SEGPANEL_CLK, level);
	after = bb->ops->now_ns();
	bb->clk.changed = after + bb->tick_ns;

	/* A call that failed may have returned early. */
	if (!bb->error)
		calibrate(bb, after - before);
}

static void set_stb(struct segpanel_bitbang *bb, bool selected, u32 hold_ns)
{
	if (bb->error)
		return;

	wait_until(bb, bb->clk.ready);
	bb->error = bb->ops->set(bb, SEGPANEL_STB, selected);
	bb->clk.ready = timestamp(bb) + hold_ns;
}

/* What DIO does to send @bit: an open-drain bus leaves the ones to the pull-up. */
static enum segpanel_dio dio_for(struct segpanel_bitbang *bb, bool bit)
{
	if (!bit)
		return SEGPANEL_DIO_LOW;

	return bb->wiring == SEGPANEL_TWO_WIRE_ACK ? SEGPANEL_DIO_RELEASED : SEGPANEL_DIO_HIGH;
}

/* A slow clock stands for a slow line, so the pull-up gets at least half a period. */
static u32 rise_ns(struct segpanel_bitbang *bb)
{
	return max_t(u32, bb->pulse_ns, SEGPANEL_RISE_NS);
}

/* Changes DIO at time @when, and keeps the next edge @hold_ns away. */
static inline void set_dio(struct segpanel_bitbang *bb, enum segpanel_dio dio, u64 when,
			   u32 hold_ns)
{
	if (bb->error || dio == bb->dio)
		return;

	if (when)
		wait_until(bb, when);

	if (dio == SEGPANEL_DIO_RELEASED)
		bb->error = bb->ops->release_dio(bb);
	else if (bb->dio == SEGPANEL_DIO_LOW || bb->dio == SEGPANEL_DIO_HIGH)
		bb->error = bb->ops->set(bb, SEGPANEL_DIO, dio == SEGPANEL_DIO_HIGH);
	else
		bb->error = bb->ops->drive_dio(bb, dio == SEGPANEL_DIO_HIGH);

	bb->dio = dio;
	hold_until(bb, timestamp(bb) + hold_ns);
}

static bool get_dio(struct segpanel_bitbang *bb)
{
	int level;

	if (bb->error)
		return true;

	wait_until(bb, bb->clk.ready);
	level = bb->ops->get_dio(bb);
	if (level < 0)
		bb->error = level;

	return level;
}

static u64 pulse_end(struct segpanel_bitbang *bb)
{
	return bb->clk.changed + bb->pulse_ns;
}

static inline void clock_fall(struct segpanel_bitbang *bb, enum segpanel_dio dio)
{
	bool released = dio == SEGPANEL_DIO_RELEASED;
	u32 quarter_ns = bb->pulse_ns / 4;

	set_clk(bb, false, pulse_end(bb));
	if (released)
		hold_until(bb, bb->clk.changed + rise_ns(bb));

	/* With no STB, data that moves before a slow clock is down is a start or a stop. */
	set_dio(bb, dio, bb->wiring == SEGPANEL_THREE_WIRE ? 0 : bb->clk.changed + quarter_ns,
		released ? rise_ns(bb) : max_t(u32, quarter_ns, SETUP_HOLD_NS));
}

static void clock_rise(struct segpanel_bitbang *bb)
{
	set_clk(bb, true, max(pulse_end(bb), bb->clk.rose + bb->period_ns));
	bb->clk.rose = bb->clk.changed;
}

static void write_bit(struct segpanel_bitbang *bb, bool bit)
{
	clock_fall(bb, dio_for(bb, bit));
	clock_rise(bb);
}

static bool read_bit(struct segpanel_bitbang *bb)
{
	bool bit;

	clock_fall(bb, SEGPANEL_DIO_RELEASED);
	bit = get_dio(bb);
	clock_rise(bb);

	return bit;
}

static int write_byte(struct segpanel_bitbang *bb, u8 byte)
{
	unsigned int i;

	for (i = 0; i < 8; i++)
		write_bit(bb, byte & BIT(i));

	return bb->wiring == SEGPANEL_TWO_WIRE_ACK && read_bit(bb) ? -ENXIO : 0;
}

static u8 read_byte(struct segpanel_bitbang *bb)
{
	unsigned int i;
	u8 byte = 0;

	for (i = 0; i < 8; i++)
		byte |= read_bit(bb) << i;

	/* The ninth clock is the chip's to acknowledge, not the host's. */
	if (bb->wiring == SEGPANEL_TWO_WIRE_ACK)
		write_bit(bb, true);

	return byte;
}

static void end_frame(struct segpanel_bitbang *bb)
{
	u32 gap_ns = max_t(u32, bb->pulse_ns, SEGPANEL_STROBE_NS);

	if (bb->wiring == SEGPANEL_THREE_WIRE) {
		hold_until(bb, bb->clk.rose + gap_ns);
		set_stb(bb, false, gap_ns);
	} else {
		write_bit(bb, false);
		set_dio(bb, dio_for(bb, true), pulse_end(bb), rise_ns(bb));
	}
}

/* A line that is stuck low would pass for an ACK. */
static int wait_for_idle_dio(struct segpanel_bitbang *bb)
{
	unsigned int clocks;

	for (clocks = 0; !get_dio(bb); clocks++) {
		if (clocks == UNSTICK_CLOCKS)
			return -EBUSY;
		write_bit(bb, true);
	}

	return 0;
}

/* Ends a frame that a pin cut short, so that the chip does not go on listening. */
static void tidy_up(struct segpanel_bitbang *bb)
{
	bb->error = 0;
	bb->dio = SEGPANEL_DIO_UNKNOWN;
	end_frame(bb);
	clock_rise(bb);
	hold_until(bb, pulse_end(bb));
	if (bb->error)
		bb->dio = SEGPANEL_DIO_UNKNOWN;
}

static int begin_frame(struct segpanel_bitbang *bb)
{
	int ret;

	measure_tick(bb);

	if (bb->error)
		tidy_up(bb);

	if (bb->wiring == SEGPANEL_THREE_WIRE) {
		set_stb(bb, true, bb->pulse_ns);
		return 0;
	}

	if (bb->wiring == SEGPANEL_TWO_WIRE_ACK) {
		ret = wait_for_idle_dio(bb);
		if (ret)
			return ret;
	}

	set_dio(bb, SEGPANEL_DIO_LOW, max(bb->clk.ready, pulse_end(bb)), bb->pulse_ns);

	return 0;
}

/* One frame: sends @out, then reads @in. */
int segpanel_bitbang_transfer(struct segpanel_bitbang *bb, const u8 *out, unsigned int out_len,
			      u8 *in, unsigned int in_len)
{
	int ret;

	ret = begin_frame(bb);
	if (ret)
		return ret;

	while (!ret && out_len--)
		ret = write_byte(bb, *out++);

	if (!ret && in_len) {
		/* The chip drives DIO from the next falling edge on. */
		set_dio(bb, SEGPANEL_DIO_RELEASED, pulse_end(bb), 0);
		hold_until(bb, bb->clk.rose + bb->read_wait_ns);
		while (in_len--)
			*in++ = read_byte(bb);
	}

	end_frame(bb);

	if (bb->error) {
		ret = bb->error;
		tidy_up(bb);
	}

	return ret;
}

static struct segpanel_bitbang *to_bitbang(struct segpanel_bus *bus)
{
	return container_of(bus, struct segpanel_bitbang, bus);
}

static int bitbang_write(struct segpanel_bus *bus, const u8 *data, unsigned int len)
{
	return segpanel_bitbang_transfer(to_bitbang(bus), data, len, NULL, 0);
}

static int bitbang_read(struct segpanel_bus *bus, u8 command, u8 *data, unsigned int len)
{
	return segpanel_bitbang_transfer(to_bitbang(bus), &command, 1, data, len);
}

/**
 * segpanel_bitbang_init() - set up a bus on idle pins
 * @bb: the bus; use &segpanel_bitbang.bus afterwards
 * @ops: the pins: CLK high, STB not selected, DIO high or, with ACK, released
 * @wiring: any but %SEGPANEL_I2C. Bytes go out with the lowest bit first.
 * @timing: the chip's limits
 * @hz: ceiling on the clock, at most the chip's limit
 */
void segpanel_bitbang_init(struct segpanel_bitbang *bb, const struct segpanel_pin_ops *ops,
			   enum segpanel_wiring wiring, const struct segpanel_timing *timing,
			   u32 hz)
{
	u32 period_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);

	*bb = (struct segpanel_bitbang) {
		.bus.write = bitbang_write,
		.bus.read = bitbang_read,
		.bus.clock_hz = hz,
		.bus.slow = hz < SEGPANEL_SLOW_HZ,
		.ops = ops,
		.wiring = wiring,
		.period_ns = period_ns,
		/* A little under half leaves room for overshoot; the period is kept anyway. */
		.pulse_ns = max_t(u32, timing->pulse_ns, period_ns / 2 - SETUP_HOLD_NS),
		.read_wait_ns = timing->read_wait_ns,
	};
	bb->dio = dio_for(bb, true);
}
