// SPDX-License-Identifier: GPL-2.0-only
/* An LED trigger that fires as often as "cpu" and "mmc0" can, from an interrupt or a task. */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "parts.h"

#define MAX_HZ 50000

static DEFINE_MUTEX(rate_lock);
static struct hrtimer timer;
static u32 rate_hz;
static u32 brightness = LED_FULL;
static bool toggles = true;
static bool from_task;
static u32 events;
static u32 linger_ms;

/* As "netdev" can, while it waits for a lock. */
static void linger(struct led_classdev *unused)
{
	if (linger_ms)
		msleep(linger_ms);
}

static struct led_trigger trigger = { .name = "sim-storm", .deactivate = linger };

static ktime_t period(void)
{
	return (u32)NSEC_PER_SEC / rate_hz;
}

static void send_event(struct work_struct *unused)
{
	led_trigger_event(&trigger, toggles && events % 2 ? LED_OFF : brightness);
	events++;
}

static DECLARE_WORK(event_work, send_event);

static enum hrtimer_restart fire(struct hrtimer *unused)
{
	if (from_task)
		queue_work(system_highpri_wq, &event_work);
	else
		send_event(NULL);
	hrtimer_forward_now(&timer, period());
	return HRTIMER_RESTART;
}

static int hz_get(void *unused, u64 *hz)
{
	*hz = READ_ONCE(rate_hz);
	return 0;
}

static int hz_set(void *unused, u64 hz)
{
	if (hz > MAX_HZ)
		return -EINVAL;

	mutex_lock(&rate_lock);
	hrtimer_cancel(&timer);
	rate_hz = hz;
	if (hz)
		hrtimer_start(&timer, period(), HRTIMER_MODE_REL);
	mutex_unlock(&rate_lock);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(hz_fops, hz_get, hz_set, "%llu\n");

void sim_storm_add(struct dentry *root)
{
	struct dentry *directory = debugfs_create_dir(".storm", root);

	sim_hrtimer_setup(&timer, fire);
	WARN_ON(led_trigger_register(&trigger));
	debugfs_create_file_unsafe("hz", 0644, directory, NULL, &hz_fops);
	debugfs_create_u32("brightness", 0644, directory, &brightness);
	debugfs_create_bool("toggles", 0644, directory, &toggles);
	debugfs_create_bool("from_task", 0644, directory, &from_task);
	debugfs_create_u32("events", 0644, directory, &events);
	debugfs_create_u32("linger_ms", 0644, directory, &linger_ms);
}

void sim_storm_remove(void)
{
	hrtimer_cancel(&timer);
	cancel_work_sync(&event_work);
	led_trigger_unregister(&trigger);
}
