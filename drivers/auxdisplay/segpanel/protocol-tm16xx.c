// SPDX-License-Identifier: GPL-2.0-only
/* The command set of the HTM1668, HTM1640, TM1637, TM1638 and their relatives. */

#include <linux/errno.h>

#include "protocol.h"

#define TM16XX_WRITE_INCREMENTING	0x40
#define TM16XX_CONTROL			0x80
#define TM16XX_CONTROL_ON		BIT(3)

#define TM16XX_REG_MODE			(SEGPANEL_MAX_RAM + 0)
#define TM16XX_REG_CONTROL		(SEGPANEL_MAX_RAM + 1)

#define TM1637_NO_KEY			0xff
#define TM1637_KEY_COLUMN		GENMASK(2, 0)
#define TM1637_KEY_K1			0xf0
#define TM1637_KEY_K2			0xe8

static unsigned int tm16xx_header(const struct segpanel_chip *chip, unsigned int reg, u8 *header)
{
	header[0] = chip->ram_command + reg;

	return 1;
}

/* A burst of one byte is a single write, so the fixed-address mode is never needed. */
static const struct segpanel_burst tm16xx_burst = {
	.header = tm16xx_header,
	.max_gap = 1,
};

static bool tm16xx_has_mode_command(const struct segpanel_chip *chip)
{
	return chip->num_modes > 1 || chip->needs_mode;
}

static int tm16xx_command(struct segpanel_link *link, unsigned int reg, u8 command)
{
	if (segpanel_link_holds(link, reg, command))
		return 0;

	segpanel_link_note(link, reg, command);

	return segpanel_link_send(link, &command, 1);
}

static int tm16xx_set_level(struct segpanel_link *link, u8 level)
{
	u8 on = level ? TM16XX_CONTROL_ON | (level - 1) : 0;

	return tm16xx_command(link, TM16XX_REG_CONTROL, TM16XX_CONTROL | on);
}

/* A mode command turns the display off, so the control command follows at once. */
static int tm16xx_set_mode(struct segpanel_link *link, const struct segpanel_mode *mode, u8 level)
{
	int ret;

	if (tm16xx_has_mode_command(link->chip) &&
	    !segpanel_link_holds(link, TM16XX_REG_MODE, mode->code)) {
		link->known &= ~BIT(TM16XX_REG_CONTROL);
		ret = tm16xx_command(link, TM16XX_REG_MODE, mode->code);
		if (ret)
			return ret;
	}

	return tm16xx_set_level(link, level);
}

static int tm16xx_write_ram(struct segpanel_link *link, const struct segpanel_state *state)
{
	u8 ram[SEGPANEL_MAX_RAM];
	u32 stale;
	int ret;

	segpanel_encode_ram(link->chip, state, ram);
	stale = segpanel_link_stale(link, ram, link->chip->ram_size);
	if (!stale)
		return 0;

	ret = tm16xx_command(link, SEGPANEL_REG_WRITE_MODE, TM16XX_WRITE_INCREMENTING);
	if (ret)
		return ret;

	return segpanel_link_write(link, &tm16xx_burst, ram, stale);
}

int segpanel_tm16xx_sync(struct segpanel_link *link, const struct segpanel_state *state)
{
	const struct segpanel_chip *chip = link->chip;
	u8 power_on_code = chip->modes[chip->power_on_mode].code;
	int ret;

	if (state->standby)
		return tm16xx_set_level(link, 0);

	if (link->refreshing) {
		/* Where it would blink, leave out a mode that a reset selects anyway. */
		if (chip->mode_blanks && !chip->needs_mode && link->bus->slow &&
		    link->regs[TM16XX_REG_MODE] == power_on_code)
			segpanel_link_note(link, TM16XX_REG_MODE, power_on_code);
	} else if (!link->known && tm16xx_has_mode_command(chip)) {
		/* From scratch, the datasheets put the mode before the RAM. */
		ret = tm16xx_set_mode(link, state->mode, 0);
		if (ret)
			return ret;
	}

	ret = tm16xx_write_ram(link, state);
	if (ret)
		return ret;

	return tm16xx_set_mode(link, state->mode, state->level);
}

/* One bit a key, two columns a byte. */
int segpanel_tm16xx_decode_keys(const struct segpanel_keypad *keypad, const u8 *data, u32 *keys)
{
	unsigned int row, col;

	*keys = 0;

	for (col = 0; col < keypad->cols; col++) {
		unsigned int place = keypad->skipped_cols + col;
		u8 byte = data[place / 2];

		if (byte & keypad->zero_bits)
			return -EIO;

		byte >>= place % 2 * keypad->col_shift;
		for (row = 0; row < keypad->rows; row++)
			if (byte & BIT(keypad->row_bit[row]))
				*keys |= BIT(row * keypad->cols + col);
	}

	return 0;
}

/* One code for one key, with the column inverted. */
int segpanel_tm1637_decode_keys(const struct segpanel_keypad *keypad, const u8 *data, u32 *keys)
{
	unsigned int col = ~data[0] & TM1637_KEY_COLUMN;
	unsigned int row_code = data[0] & ~TM1637_KEY_COLUMN;
	unsigned int row;

	*keys = 0;

	if (data[0] == TM1637_NO_KEY)
		return 0;

	if (row_code == TM1637_KEY_K1)
		row = 0;
	else if (row_code == TM1637_KEY_K2)
		row = 1;
	else
		return -EIO;

	/* A smaller package has the same codes, and no pins for some. */
	if (row < keypad->rows && col < keypad->cols)
		*keys = BIT(row * keypad->cols + col);

	return 0;
}
