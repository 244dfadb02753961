// SPDX-License-Identifier: GPL-2.0-only
/* Composes a panel's picture and hands it to its chips: changes, scrolling, start and stop. */

#include <linux/jiffies.h>

#include "panel.h"

/* Triggers get at most 50 updates a second, and on a slow bus a quarter of its time. */
#define TRIGGER_REST_MIN_MS	20
#define TRIGGER_REST_MAX_MS	250
#define TRIGGER_REST_FACTOR	3

static u8 shown(const struct segpanel_light *light)
{
	return READ_ONCE(light->value) ?: READ_ONCE(light->flash_shown);
}

void segpanel_compose(struct segpanel *panel, struct segpanel_frame *frames)
{
	unsigned int i;

	lockdep_assert_held(&panel->lock);

	for (i = 0; i < panel->num_units; i++)
		frames[i] = panel->units[i].raw;

	if (panel->face)
		panel->face->ops->draw(panel->face, &panel->text, frames);

	for (i = 0; i < panel->num_icons; i++)
		if (shown(&panel->icons[i].light))
			segpanel_frame_light(frames, panel->icons[i].led);

	for (i = 0; panel->copy_from && i < panel->num_units * SEGPANEL_MAX_GRIDS; i++)
		if (frames[i / SEGPANEL_MAX_GRIDS].grid[i % SEGPANEL_MAX_GRIDS] & panel->copy_from)
			segpanel_frame_light_word(frames, i, panel->copy_to);
}

static void want_picture(struct segpanel *panel)
{
	struct segpanel_state state = { .mode = panel->mode, .level = shown(&panel->light) };
	struct segpanel_frame frames[SEGPANEL_MAX_CHIPS];
	bool dark = !state.level;
	unsigned int i;

	if (!dark)
		segpanel_compose(panel, frames);
	/* The chips scan keys only while the display is on, so go dark with blank RAM. */
	else if (panel->scans_keys)
		state.level = 1;
	else
		state.standby = true;

	for (i = 0; i < panel->num_units; i++) {
		if (!dark)
			state.frame = frames[i];
		segpanel_unit_want(&panel->units[i], &state);
	}
}

/*
 * A chip that fails does not hold up the others. Returns the first error.
 * Triggers and scrolling leave a lost chip to the retries, which back off.
 */
static int update_units(struct segpanel *panel, bool also_lost)
{
	struct segpanel_unit *unit;
	int ret, error = 0;

	lockdep_assert_held(&panel->lock);

	if (!panel->running)
		return READ_ONCE(panel->supply_error);

	want_picture(panel);

	for (unit = panel->units; unit < panel->units + panel->num_units; unit++) {
		if (unit->stale && (also_lost || !unit->retry_ms)) {
			ret = segpanel_unit_update(unit);
			error = error ?: ret;
		}
	}

	return error;
}

/* Brings the chips up to date. On error the content is kept, and sent again later. */
int segpanel_update(struct segpanel *panel)
{
	return update_units(panel, true);
}

static unsigned long trigger_rest_left(struct segpanel *panel)
{
	unsigned long left = READ_ONCE(panel->triggers_rest_until) - jiffies;

	/* Unlike time_before(), this is right however long ago the rest ended. */
	return left <= msecs_to_jiffies(TRIGGER_REST_MAX_MS) ? left : 0;
}

/* For atomic context. Any number of calls before the work runs make one update. */
void segpanel_set_light(struct segpanel *panel, struct segpanel_light *light, u8 value,
			bool by_trigger)
{
	bool changed = value != READ_ONCE(light->value);

	WRITE_ONCE(light->value, value);
	if (!by_trigger) {
		/* A flash must not outlast its trigger. */
		changed |= READ_ONCE(light->flash) || READ_ONCE(light->flash_shown);
		WRITE_ONCE(light->flash, 0);
		WRITE_ONCE(light->flash_shown, 0);
	} else if (changed && value) {
		WRITE_ONCE(light->flash, value);
	}

	if (changed && by_trigger)
		queue_delayed_work(segpanel_wq, &panel->trigger_work, trigger_rest_left(panel));
	else if (changed)
		queue_work(segpanel_wq, &panel->update_work);
}

static void segpanel_update_work(struct work_struct *work)
{
	struct segpanel *panel = container_of(work, struct segpanel, update_work);

	mutex_lock(&panel->lock);
	update_units(panel, false);
	mutex_unlock(&panel->lock);
}

static bool show_flash(struct segpanel_light *light)
{
	u8 value = READ_ONCE(light->flash);

	WRITE_ONCE(light->flash_shown, value);
	WRITE_ONCE(light->flash, 0);

	return value;
}

/*
 * A trigger too fast to follow thus gives a steady light, and not a flicker at
 * the rate of the updates. Returns true if another update must end a flash.
 */
static bool show_flashes(struct segpanel *panel)
{
	bool any = show_flash(&panel->light);
	unsigned int i;

	for (i = 0; i < panel->num_icons; i++)
		any |= show_flash(&panel->icons[i].light);

	return any;
}

static void segpanel_trigger_work(struct work_struct *work)
{
	struct segpanel *panel = container_of(work, struct segpanel, trigger_work.work);
	unsigned long start, rest;
	bool again = true;

	mutex_lock(&panel->lock);
	/* A trigger that fired during the last update could not know of the rest that follows. */
	rest = trigger_rest_left(panel);
	if (!rest) {
		start = jiffies;
		again = show_flashes(panel);
		update_units(panel, false);
		rest = clamp(TRIGGER_REST_FACTOR * (jiffies - start),
			     msecs_to_jiffies(TRIGGER_REST_MIN_MS),
			     msecs_to_jiffies(TRIGGER_REST_MAX_MS));
		WRITE_ONCE(panel->triggers_rest_until, jiffies + rest);
	}

	if (again)
		queue_delayed_work(segpanel_wq, &panel->trigger_work, rest);
	mutex_unlock(&panel->lock);
}

static bool is_scrolling(struct segpanel *panel)
{
	return panel->running && panel->scroll_ms && panel->face && panel->face->scroll_steps;
}

/* Counts from the step before, so that timer slack does not add up. */
static void schedule_scroll_step(struct segpanel *panel, unsigned long last_step)
{
	unsigned long now = jiffies;

	panel->scroll_due = last_step + msecs_to_jiffies(panel->scroll_ms);
	if (time_before(panel->scroll_due, now))
		panel->scroll_due = now;

	mod_delayed_work(segpanel_wq, &panel->scroll_work, max(panel->scroll_due - now, 1UL));
}

/* Gives the present position a whole step, or stops the timer if nothing scrolls. */
void segpanel_restart_scrolling(struct segpanel *panel)
{
	lockdep_assert_held(&panel->lock);

	if (is_scrolling(panel))
		schedule_scroll_step(panel, jiffies);
	else if (delayed_work_pending(&panel->scroll_work))
		cancel_delayed_work(&panel->scroll_work);
}

static void segpanel_scroll_work(struct work_struct *work)
{
	struct segpanel *panel = container_of(work, struct segpanel, scroll_work.work);

	mutex_lock(&panel->lock);
	/* A new message may have come, with a new timer, while this waited for the lock. */
	if (is_scrolling(panel) && time_after_eq(jiffies, panel->scroll_due)) {
		panel->face->ops->step(panel->face, &panel->text);
		update_units(panel, false);
		schedule_scroll_step(panel, panel->scroll_due);
	}
	mutex_unlock(&panel->lock);
}

/*
 * Sends the whole picture to chips in an unknown state. If none takes it and
 * @may_fail, they are absent, and the panel stays stopped. Else they are lost.
 */
int segpanel_start(struct segpanel *panel, bool may_fail)
{
	int errors[SEGPANEL_MAX_CHIPS];
	unsigned int i;

	mutex_lock(&panel->lock);
	want_picture(panel);

	for (i = 0; i < panel->num_units; i++) {
		segpanel_unit_forget(&panel->units[i]);
		errors[i] = segpanel_unit_send(&panel->units[i]);
		may_fail &= !!errors[i];
	}

	if (!may_fail) {
		panel->running = true;
		for (i = 0; i < panel->num_units; i++)
			segpanel_unit_start(&panel->units[i], errors[i]);
		segpanel_restart_scrolling(panel);
	}
	mutex_unlock(&panel->lock);

	return may_fail ? errors[0] : 0;
}

/* Ends all use of the bus, with the chips in standby or showing the latest picture. */
void segpanel_stop(struct segpanel *panel, bool go_dark)
{
	static const struct segpanel_state standby = { .standby = true };
	unsigned int i;

	mutex_lock(&panel->lock);
	if (panel->running) {
		want_picture(panel);
		for (i = 0; i < panel->num_units; i++) {
			if (go_dark)
				segpanel_unit_want(&panel->units[i], &standby);
			segpanel_unit_send(&panel->units[i]);
		}
	}
	panel->running = false;
	mutex_unlock(&panel->lock);

	cancel_work_sync(&panel->update_work);
	cancel_delayed_work_sync(&panel->trigger_work);
	cancel_delayed_work_sync(&panel->scroll_work);
	for (i = 0; i < panel->num_units; i++)
		cancel_delayed_work_sync(&panel->units[i].repair_work);
}

void segpanel_update_init(struct segpanel *panel)
{
	mutex_init(&panel->lock);
	INIT_WORK(&panel->update_work, segpanel_update_work);
	INIT_DELAYED_WORK(&panel->trigger_work, segpanel_trigger_work);
	INIT_DELAYED_WORK(&panel->scroll_work, segpanel_scroll_work);
}
