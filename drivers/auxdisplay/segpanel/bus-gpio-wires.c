// SPDX-License-Identifier: GPL-2.0-only
/* The life of the wires: panels join and leave, and lines come and go with them. */

#include <linux/gpio/consumer.h>
#include <linux/slab.h>

#include "bus-gpio.h"

/* Protects all_lines and who is on which wires. Taken before the lock of any wires. */
static DEFINE_MUTEX(wires_lock);
static LIST_HEAD(all_lines);

static void drop_line(struct segpanel_line *line)
{
	list_del(&line->node);
	segpanel_line_free(line);
}

static void drop_unused_lines(struct segpanel_wires *wires)
{
	struct segpanel_line *line, *next;

	list_for_each_entry_safe(line, next, &all_lines, node)
		if (line->wires == wires && !line->users)
			drop_line(line);
}

/* STB first, so that the chips ignore the other lines going idle. */
static int idle_lines(struct segpanel_wires *wires)
{
	struct segpanel_line *line;
	int pin, ret;

	for (pin = SEGPANEL_STB; pin >= SEGPANEL_CLK; pin--) {
		list_for_each_entry(line, &all_lines, node) {
			if (line->wires != wires || line->pin != pin)
				continue;

			ret = segpanel_line_idle(line);
			if (ret)
				return ret;
		}
	}

	return 0;
}

static int take_line(struct segpanel_gpio *gpio, struct segpanel_port *port, enum segpanel_pin pin)
{
	const char *name = segpanel_pin_names[pin];
	struct segpanel_line *line;

	line = segpanel_line_new(gpiod_get(gpio->dev, name, GPIOD_ASIS), pin);
	if (IS_ERR(line))
		return dev_err_probe(gpio->dev, PTR_ERR(line), "cannot get %s-gpios\n", name);

	line->wires = gpio->wires;
	line->released = pin == SEGPANEL_DIO && gpio->wiring == SEGPANEL_TWO_WIRE_ACK;
	line->users++;
	list_add_tail(&line->node, &all_lines);
	port->lines[pin] = line;

	return 0;
}

static int take_lines(struct segpanel_gpio *gpio)
{
	enum segpanel_pin pin, last = gpio->wiring == SEGPANEL_THREE_WIRE ? SEGPANEL_STB :
									    SEGPANEL_DIO;
	int ret;

	for (pin = SEGPANEL_CLK; pin <= last; pin++) {
		ret = take_line(gpio, &gpio->ports[0], pin);
		if (ret)
			return ret;
	}

	ret = idle_lines(gpio->wires);

	return ret ? dev_err_probe(gpio->dev, ret, "cannot set the GPIOs\n") : 0;
}

static void segpanel_wires_leave(void *data)
{
	struct segpanel_gpio *gpio = data;
	struct segpanel_wires *wires = gpio->wires;
	unsigned int i, pin;

	mutex_lock(&wires_lock);
	list_del(&gpio->node);
	for (i = 0; i < gpio->num_ports; i++)
		for (pin = 0; pin < SEGPANEL_NUM_PINS; pin++)
			if (gpio->ports[i].lines[pin])
				gpio->ports[i].lines[pin]->users--;

	drop_unused_lines(wires);
	if (list_empty(&wires->panels)) {
		mutex_destroy(&wires->lock);
		kfree(wires);
	}
	mutex_unlock(&wires_lock);
}

static struct segpanel_wires *new_wires(void)
{
	struct segpanel_wires *wires = kzalloc(sizeof(*wires), GFP_KERNEL);

	if (wires) {
		INIT_LIST_HEAD(&wires->panels);
		mutex_init(&wires->lock);
	}

	return wires;
}

/* Gives each port of @gpio its lines. Undone by devres. */
int segpanel_wires_join(struct segpanel_gpio *gpio)
{
	int ret;

	gpio->wires = new_wires();
	if (!gpio->wires)
		return -ENOMEM;

	mutex_lock(&wires_lock);
	list_add_tail(&gpio->node, &gpio->wires->panels);
	ret = take_lines(gpio);
	mutex_unlock(&wires_lock);

	return devm_add_action_or_reset(gpio->dev, segpanel_wires_leave, gpio) ?: ret;
}
