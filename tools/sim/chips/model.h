/* SPDX-License-Identifier: GPL-2.0-only */
/* What a datasheet says about one chip. */
#ifndef SEGPANEL_SIM_MODEL_H
#define SEGPANEL_SIM_MODEL_H

#include <linux/types.h>

#define SIM_MAX_RAM		16
#define SIM_MAX_MODES		4
#define SIM_MAX_KEY_ROWS	4
#define SIM_MAX_KEY_BYTES	5

struct sim;

enum sim_bus {
	SIM_BUS_STROBED,	/* framed by STB, LSB first */
	SIM_BUS_START_STOP,	/* LSB first, no ACK */
	SIM_BUS_START_STOP_ACK,	/* LSB first; the chip acknowledges even its own reply */
	SIM_BUS_I2C,
};

/* Minimum times in nanoseconds. */
struct sim_timing {
	u32 period;
	u32 read_period;	/* where keys must be read more slowly */
	u32 low;
	u32 high;
	u32 setup;
	u32 hold;
	u32 condition;		/* between a start or stop and the CLK edges around it */
	u32 clock_to_strobe;
	u32 gap;		/* between frames */
	u32 read_wait;		/* tWAIT */
};

struct sim_mode {
	u8 grids;
	u16 segments;		/* the bits of a grid's RAM word that reach a pin */
};

enum sim_key_coding {
	SIM_KEYS_BITMAP,
	SIM_KEYS_1637,
	SIM_KEYS_1650,
};

enum sim_key_scan {
	SIM_SCAN_ALWAYS,
	SIM_SCAN_WHILE_ON,
	SIM_SCAN_UNTIL_MODE_CHANGE,	/* and again from the next "display on" */
};

struct sim_keypad {
	enum sim_key_coding coding;
	enum sim_key_scan scan;
	u8 rows;
	u8 columns;
	u8 bytes;
	/* A bitmap has two columns a byte. */
	u8 row_bit[SIM_MAX_KEY_ROWS];
	u8 odd_column_shift;
	u8 first_column;	/* the place in the bitmap of the first that has a pin */
	/* What the sheet, or that of a clone, does not promise to be 0. */
	u8 open_bits;
	u8 open_in_last_byte;
	bool forgets_last_key;
	bool has_interrupt_pin;	/* of its own, in every mode */
};

enum sim_answer {
	SIM_REFUSE,		/* no ACK, and deaf for the rest of the frame */
	SIM_ACCEPT,
	SIM_SEND_KEYS,
};

struct sim_commands {
	/* Whether a frame with this first byte is for the chip. NULL where all are. */
	bool (*is_addressed)(const struct sim *sim, u8 first);
	/* Acts on byte @index of a frame. */
	enum sim_answer (*receive)(struct sim *sim, unsigned int index, u8 byte);
};

/* See simulator.md. A model has those that its sheet describes, and a node can add more. */
struct sim_habits {
	u32 key_delay_ns;
	bool keys_on_rising_edge;
	bool open_bits_high;
	bool odd_k1_code;
	bool never_acks;
	bool short_ack;
	bool mode_loses_ram;
	bool short_frames_ok;
	bool reads_latch;
	bool frees_to_input;
};

struct sim_model {
	const char *name;
	enum sim_bus bus;
	const struct sim_timing *timing;
	const struct sim_commands *commands;
	const struct sim_keypad *keypad;
	struct sim_mode modes[SIM_MAX_MODES];	/* by their code */
	struct sim_habits habits;
	u8 power_on_mode;
	u8 power_on_level;
	u8 reset_ms;
	u8 ram_bytes;
	bool two_bytes_a_grid;
	bool segments_renumbered;	/* segment n is the nth pin, not RAM bit n */
	bool starts_shut_down;		/* and with its RAM cleared */
	bool same_mode_blanks;
	bool lacks_fixed_address;
};

extern const struct sim_commands sim_commands_1650;
extern const struct sim_commands sim_commands_1668;
extern const struct sim_commands sim_commands_1740;
extern const struct sim_commands sim_commands_ch455;
extern const struct sim_commands sim_commands_fd655;
extern const struct sim_commands sim_commands_fd6551;

const struct sim_model *sim_find_model(const char *name);

#endif
