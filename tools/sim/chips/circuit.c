// SPDX-License-Identifier: GPL-2.0-only
/* Puts a chip on its wires. */

#include <linux/device.h>
#include <linux/property.h>

#include "sim.h"

/* A weak pull-up charging the filter capacitor of a typical module. */
#define STROBED_RISE_NS 2500

static void lay_wires(struct sim *sim, struct device *dev)
{
	struct sim_wire *dio = &sim->gpio.wires[SIM_DIO];
	unsigned int line;

	for (line = 0; line < SIM_LINES; line++) {
		struct sim_wire *wire = &sim->gpio.wires[line];

		wire->circuit = sim->circuit;
		wire->line = line;
		wire->level = true;
		sim->pin[line] = wire;
	}
	if (sim_is_strobed(sim))
		dio->rise_ns = STROBED_RISE_NS;
	device_property_read_u32(dev, "rise-ns", &dio->rise_ns);
}

static void plug_in(struct sim *sim, unsigned int slot)
{
	struct sim_circuit *circuit = sim->circuit;
	unsigned int line;

	sim_wire_catch_up(circuit);
	circuit->chips[slot] = sim;
	sim->bit = BIT(slot);
	for (line = 0; line < SIM_LINES; line++)
		sim->pin[line]->chips |= sim->bit;
	if (!sim_is_strobed(sim))
		circuit->unstrobed |= sim->bit;
	if (sim->record.samples)
		circuit->recording |= sim->bit;

	sim_power_set(sim, !sim->power.switched);
	sim->power.ready_at = 0;
	sim_record_clear(sim);
}

int sim_circuit_add(struct sim *sim, struct device *dev)
{
	struct sim_circuit *circuit = devm_kzalloc(dev, sizeof(*circuit), GFP_KERNEL);

	if (!circuit)
		return -ENOMEM;
	spin_lock_init(&circuit->lock);
	INIT_LIST_HEAD(&circuit->rising);
	sim->circuit = circuit;
	lay_wires(sim, dev);

	spin_lock_irq(&circuit->lock);
	plug_in(sim, 0);
	spin_unlock_irq(&circuit->lock);
	return 0;
}
