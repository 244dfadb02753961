// SPDX-License-Identifier: GPL-2.0-only
/* Works out the level of each wire from what the host, the chips and the faults do to it. */

#include <linux/ktime.h>
#include <linux/minmax.h>

#include "sim.h"

/* Takes over what a chip's interface has done: its frame's start or end, and its pull on DIO. */
void sim_wire_follow_chip(struct sim *sim)
{
	struct sim_circuit *circuit = sim->circuit;
	struct sim_wire *dio = sim->pin[SIM_DIO];

	if (sim->frame.phase == SIM_IDLE)
		circuit->in_frame &= ~sim->bit;
	else
		circuit->in_frame |= sim->bit;

	if (sim->frame.pulls_dio != !!(dio->pullers & sim->bit)) {
		dio->pullers ^= sim->bit;
		sim_wire_resolve(dio);
	}
}

static __always_inline void tell_chips(struct sim_circuit *circuit, u32 chips,
				       bool (*edge)(struct sim *sim))
{
	struct sim *sim;

	while ((sim = sim_take_chip(circuit, &chips)))
		if (edge(sim))
			sim_wire_follow_chip(sim);
}

static noinline void record_levels(struct sim_wire *wire)
{
	u32 chips = wire->chips & wire->circuit->recording;
	struct sim *sim;

	while ((sim = sim_take_chip(wire->circuit, &chips)))
		sim_record_levels(sim);
}

static __always_inline void set_level(struct sim_wire *wire, bool level)
{
	struct sim_circuit *circuit = wire->circuit;
	u32 listeners = wire->chips & circuit->in_frame;

	if (wire->level == level)
		return;
	WRITE_ONCE(wire->level, level);
	wire->changed_at = circuit->now;
	if (unlikely(circuit->recording))
		record_levels(wire);

	if (wire->line == SIM_CLK && level) {
		wire->rose_at = circuit->now;
		wire->rises++;
		tell_chips(circuit, listeners, sim_frame_clk_rose);
	} else if (wire->line == SIM_CLK) {
		tell_chips(circuit, listeners, sim_frame_clk_fell);
	} else if (wire->line == SIM_DIO) {
		listeners |= wire->chips & circuit->unstrobed;
		tell_chips(circuit, listeners, sim_frame_dio_changed);
	} else if (wire->line == SIM_STB) {
		tell_chips(circuit, wire->chips & ~circuit->unstrobed, sim_frame_stb_changed);
	}
}

static void stop_rising(struct sim_wire *wire)
{
	if (!wire->rising)
		return;
	wire->rising = false;
	list_del(&wire->rising_entry);
}

static void settle(struct sim_wire *wire, bool level)
{
	stop_rising(wire);
	set_level(wire, level);
}

static u64 next_crossing(const struct sim_wire *wire)
{
	return wire->rise_began + wire->rise_ns;
}

static void start_rising(struct sim_wire *wire)
{
	struct sim_circuit *circuit = wire->circuit;

	wire->rising = true;
	wire->rise_began = circuit->now;
	list_add_tail(&wire->rising_entry, &circuit->rising);
	circuit->next_event = min(circuit->next_event, next_crossing(wire));
}

static void check_for_fight(struct sim_wire *wire)
{
	u32 pullers = wire->pullers;
	struct sim *sim;

	while ((sim = sim_take_chip(wire->circuit, &pullers)))
		if (wire->drive == SIM_DRIVEN_HIGH && !wire->weak)
			sim_violation(sim, "host drives DIO high while the chip pulls it low");
}

void sim_wire_resolve(struct sim_wire *wire)
{
	if (wire->stuck) {
		settle(wire, wire->stuck == SIM_STUCK_HIGH);
	} else if (wire->pullers) {
		check_for_fight(wire);
		settle(wire, false);
	} else if (wire->drive != SIM_RELEASED || !wire->rise_ns) {
		settle(wire, wire->drive != SIM_DRIVEN_LOW);
	} else if (!wire->level && !wire->rising) {
		start_rising(wire);
	}
}

/* No timer ends a slow rise: the next call does, and backdates it. */
static noinline void run_events(struct sim_circuit *circuit, u64 until)
{
	for (;;) {
		struct sim_wire *wire, *first = NULL;
		u64 at = U64_MAX;

		list_for_each_entry(wire, &circuit->rising, rising_entry) {
			if (next_crossing(wire) < at) {
				at = next_crossing(wire);
				first = wire;
			}
		}
		circuit->next_event = at;
		if (at > until)
			return;
		circuit->now = max(circuit->now, at);
		settle(first, true);
	}
}

static __always_inline void advance(struct sim_circuit *circuit)
{
	u64 now = ktime_get_ns();

	if (unlikely(circuit->next_event <= now))
		run_events(circuit, now);
	circuit->now = now;
}

static void notice_drive(struct sim *sim, struct sim_write write)
{
	struct sim_wire *wire = write.wire;
	bool falls = write.drive == SIM_DRIVEN_LOW;
	bool high = write.drive == SIM_DRIVEN_HIGH;

	if (write.irqs_off && (falls || wire->drive == SIM_DRIVEN_LOW))
		sim->counters.irqs_off_edges++;
	if (falls && wire->rising)
		sim_frame_rise_cut_short(sim);
	if (wire->line == SIM_VDD && sim->power.switched && sim->power.on != high) {
		sim_power_set(sim, high);
		sim_wire_follow_chip(sim);
	}
}

static void drive(struct sim_write write)
{
	struct sim_wire *wire = write.wire;
	u32 chips = wire->chips;
	struct sim *sim;

	if (wire->drive == write.drive)
		return;
	if (write.irqs_off || wire->rising || wire->line == SIM_VDD)
		while ((sim = sim_take_chip(wire->circuit, &chips)))
			notice_drive(sim, write);
	WRITE_ONCE(wire->drive, write.drive);
	sim_wire_resolve(wire);
}

/* Brings the circuit up to the present. Posted writes all land in the same instant. */
void sim_wire_catch_up(struct sim_circuit *circuit)
{
	unsigned int i;

	advance(circuit);
	for (i = 0; i < circuit->posted_count; i++)
		drive(circuit->posted[i]);
	circuit->posted_count = 0;
}

void sim_wire_write(struct sim_write write)
{
	struct sim_wire *wire = write.wire;
	struct sim_circuit *circuit = wire->circuit;

	/* A benchmark's times include this function, so the plain edge has a short way. */
	if (likely(!circuit->posted_count && !write.irqs_off && !wire->rising && !wire->stuck &&
		   !wire->pullers && wire->line != SIM_VDD && write.drive != SIM_RELEASED)) {
		advance(circuit);
		if (likely(!wire->pullers && !wire->rising)) {
			WRITE_ONCE(wire->drive, write.drive);
			set_level(wire, write.drive == SIM_DRIVEN_HIGH);
			return;
		}
	}
	sim_wire_catch_up(circuit);
	drive(write);
}

void sim_wire_post(struct sim_write write)
{
	struct sim_circuit *circuit = write.wire->circuit;

	circuit->posted[circuit->posted_count++] = write;
	/* A regulator never reads its line back, so VDD cannot be left waiting. */
	if (circuit->posted_count == SIM_MAX_POSTED || write.wire->line == SIM_VDD)
		sim_wire_catch_up(circuit);
}

/* Only the host's last look at a bit counts: earlier ones may be polls or flushes. */
bool sim_wire_sample(struct sim_wire *wire)
{
	struct sim_circuit *circuit = wire->circuit;
	struct sim *sim;
	u32 chips;

	sim_wire_catch_up(circuit);
	if (wire->line == SIM_DIO) {
		wire->sampled_early = wire->rising;
		chips = wire->chips & circuit->in_frame;
		while ((sim = sim_take_chip(circuit, &chips)))
			sim->frame.sampled_early = sim->frame.chip_bit && wire->sampled_early;
	}
	return wire->level;
}
