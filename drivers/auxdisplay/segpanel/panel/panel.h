/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel: what it shows, and how that reaches its chips. */
#ifndef SEGPANEL_PANEL_H
#define SEGPANEL_PANEL_H

#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "chip/link.h"
#include "face/face.h"

#define SEGPANEL_MAX_POLL_MS	60000

/**
 * struct segpanel_light - a brightness, written from atomic context and so without a lock
 * @value: as last set
 * @flash: a trigger's last value other than 0, which could fall between two updates
 * @flash_shown: what to show in place of 0, until the next update
 */
struct segpanel_light {
	u8 value;
	u8 flash;
	u8 flash_shown;
};

/**
 * struct segpanel_icon - an LED that is not part of the text
 * @cdev: its LED class device
 * @panel: the panel that it is on
 * @led: where it is wired
 * @light: 0 or 1
 */
struct segpanel_icon {
	struct led_classdev cdev;
	struct segpanel *panel;
	struct segpanel_led led;
	struct segpanel_light light;
};

enum segpanel_keys_state {
	SEGPANEL_KEYS_UNTRIED,
	SEGPANEL_KEYS_SILENT,	/* every reading so far has failed */
	SEGPANEL_KEYS_ANSWERED,
};

/**
 * struct segpanel_unit - one of a panel's chips, under the panel's lock
 * @panel: the panel
 * @link: the chip, and what it holds
 * @wanted: what it should hold
 * @raw: its part of what was written to the frame file
 * @repair_work: refreshes the chip or, while it is lost, tries it again
 * @retry_ms: time to the next retry; 0 unless the chip is lost
 * @keys: whether a failed reading means that the chip is lost
 * @keys_failed_at: when silent keys were last tried, in jiffies
 * @counts: for debugfs
 * @counts.frames: frames sent, key readings among them
 * @counts.write_errors: updates that failed
 * @counts.read_errors: key readings that failed
 * @counts.losses: times that the chip was lost
 * @stale: the chip may not hold @wanted
 * @place: for the log, " 2 of 3"; empty for a panel's only chip
 */
struct segpanel_unit {
	struct segpanel *panel;
	struct segpanel_link link;
	struct segpanel_state wanted;
	struct segpanel_frame raw;
	struct delayed_work repair_work;
	unsigned int retry_ms;
	enum segpanel_keys_state keys;
	unsigned long keys_failed_at;
	struct {
		u32 frames;
		u32 write_errors;
		u32 read_errors;
		u32 losses;
	} counts;
	bool stale;
	char place[sizeof(" 2 of 3")];
};

/**
 * struct segpanel - a panel
 * @dev: the bus device
 * @chip: the kind of chip that it has
 * @cdev: the LED class device of the whole panel
 * @vdd: the supply, or NULL
 * @icons: in the order of their nodes
 * @num_icons: length of @icons
 * @modes: mask of the chip's modes that cut off nothing described
 * @refresh_ms: how often each chip is rewritten, or 0
 * @poll_ms: how often the keys are read, or 0; written without @lock
 * @copy_from: mask of a segment that is repeated on another, or 0
 * @copy_to: mask of that other
 * @retain: stay lit at unbind and power-off
 * @light: the brightness
 * @chosen_level: the last one above 0 that user space wrote, which limits triggers
 * @update_work: sends changes made in atomic context
 * @trigger_work: the same for those of triggers, at a limited rate
 * @triggers_rest_until: no @trigger_work before this time in jiffies; read without @lock
 * @scroll_work: makes one scroll step
 * @resume_work: tries a supply again that failed at resume
 * @supply_error: its error, which writes get meanwhile; written without @lock
 * @lock: protects all that follows
 * @powered: @vdd is enabled
 * @running: the bus may be used
 * @scans_keys: the display has to stay on, even at brightness 0
 * @mode: the wanted mode
 * @face: what shows the text, or NULL. The pointer does not change.
 * @text: the message
 * @text_room: the size of its storage, which grows with the longest message
 * @scroll_ms: time for a scroll step, or 0
 * @visits: the open files that used the message last, or NULL
 * @scroll_due: when the next step is, in jiffies
 * @num_units: length of @units
 * @units: the chips, from the left
 */
struct segpanel {
	struct device *dev;
	const struct segpanel_chip *chip;
	struct led_classdev cdev;
	struct regulator *vdd;
	struct segpanel_icon *icons;
	unsigned int num_icons;
	u32 modes;
	u32 refresh_ms;
	u32 poll_ms;
	u16 copy_from;
	u16 copy_to;
	bool retain;
	struct segpanel_light light;
	u8 chosen_level;

	struct work_struct update_work;
	struct delayed_work trigger_work;
	unsigned long triggers_rest_until;
	struct delayed_work scroll_work;
	struct delayed_work resume_work;
	int supply_error;

	struct mutex lock; /* see above */
	bool powered;
	bool running;
	bool scans_keys;
	const struct segpanel_mode *mode;
	struct segpanel_face *face;
	struct segpanel_text text;
	unsigned int text_room;
	unsigned int scroll_ms;
	struct segpanel_visit *visits;
	unsigned long scroll_due;
	unsigned int num_units;
	struct segpanel_unit units[];
};

/* unit.c */
extern struct workqueue_struct *segpanel_wq;
void segpanel_unit_init(struct segpanel *panel, unsigned int index, struct segpanel_bus *bus);
void segpanel_unit_want(struct segpanel_unit *unit, const struct segpanel_state *state);
int segpanel_unit_send(struct segpanel_unit *unit);
void segpanel_unit_forget(struct segpanel_unit *unit);
int segpanel_unit_update(struct segpanel_unit *unit);
void segpanel_unit_start(struct segpanel_unit *unit, int error);
int segpanel_unit_scan_keys(struct segpanel_unit *unit, u32 *keys);

/* update.c */
void segpanel_update_init(struct segpanel *panel);
void segpanel_compose(struct segpanel *panel, struct segpanel_frame *frames);
int segpanel_update(struct segpanel *panel);
void segpanel_set_light(struct segpanel *panel, struct segpanel_light *light, u8 value,
			bool by_trigger);
void segpanel_restart_scrolling(struct segpanel *panel);
int segpanel_start(struct segpanel *panel, bool may_fail);
void segpanel_stop(struct segpanel *panel, bool go_dark);

/* content.c */
enum segpanel_content { SEGPANEL_TEXT, SEGPANEL_PICTURE, SEGPANEL_FRAMES };

extern const char * const segpanel_align_names[SEGPANEL_NUM_ALIGNS];
int segpanel_store_text(struct segpanel *panel, const char *buf, size_t len);
int segpanel_show_from_start(struct segpanel *panel);
int segpanel_show_only(struct segpanel *panel, enum segpanel_content content);

#endif
