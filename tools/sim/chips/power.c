// SPDX-License-Identifier: GPL-2.0-only
/* The chip's supply. */

#include <linux/time64.h>

#include "sim.h"

void sim_power_set(struct sim *sim, bool on)
{
	sim->counters.power_cuts += sim->power.on && !on;
	sim->power.on = on;
	sim->power.browned_out = false;
	sim->power.ready_at = sim_now(sim) + (u64)sim->model->reset_ms * NSEC_PER_MSEC;
	sim_frame_abandon(sim);
	sim_display_reset(sim);
}

void sim_power_brown_out(struct sim *sim)
{
	if (!sim->power.on)
		return;
	sim_power_set(sim, true);
	sim->power.browned_out = true;
}
