// SPDX-License-Identifier: GPL-2.0-only
/*
 * Judges a line of config.txt. The reader of "segpanel add" says what it seems to mean. The
 * firmware forgives less, and passes over what it cannot read.
 */

#include <string.h>

#include "board/devicetree.h"
#include "boot-check.h"
#include "describe/readers.h"
#include "describe/writers.h"
#include "lib/memory.h"
#include "lib/words.h"

#define PREFIX		"segpanel-"
#define BLANKS		" \t"
#define SWITCH_WORDS	"on off yes no y n true false"
/* The board's own parameters, which may follow any overlay. */
#define OF_THE_BOARD	"audio spi i2s i2c_arm i2c_vc i2c_baudrate i2c_arm_baudrate " \
			"i2c_vc_baudrate i2c0_baudrate i2c1_baudrate"

/**
 * struct judgement - of one line
 * @check: of the whole file
 * @place: the line's
 * @is_dtparam: it may be meant for the board as well as for the panel
 * @is_hopeless: there is no telling what it should be
 * @mended: what it should be
 */
struct judgement {
	struct boot_check *check;
	struct place place;
	bool is_dtparam;
	bool is_hopeless;
	char mended[CONFIG_LINE_SIZE];
};

#define fault(line, ...) \
	({ struct judgement *at_ = (line); boot_fault(at_->check, &at_->place, __VA_ARGS__); })

static void give_up(struct judgement *line)
{
	line->is_hopeless = true;
	line->check->is_unclear = true;
}

static void mend(struct judgement *line, const char *name, const char *value)
{
	if (strlen("dtparam==") + strlen(name) + strlen(value ?: "") > MAX_BOOT_LINE ||
	    strlen(line->mended) > CONFIG_LINE_SIZE - MAX_BOOT_LINE - 2)
		line->is_hopeless = true;
	else
		config_line_add(line->mended, value ? "%s=%s" : "%s", name, value);
}

static bool is_for_the_board(const struct judgement *line, const char *name, const char *value)
{
	enum segpanel_wiring wiring = line->check->panel.chip->wiring;
	enum parameter id = parameter_find(name);

	if (!strcmp(name, "i2c"))
		return !value || is_one_of(value, SWITCH_WORDS " 1") ||
		       (line->is_dtparam && wiring != SEGPANEL_I2C);
	if (id != NUM_PARAMETERS)
		return line->is_dtparam && id == P_I2C && wiring != SEGPANEL_I2C;
	if (is_one_of(name, OF_THE_BOARD) || file_exists(DEVICE_TREE "/__overrides__/%s", name))
		return true;

	/* Only the board's own tree lists them all. */
	return line->is_dtparam && !file_exists(DEVICE_TREE "/__overrides__");
}

static char *without_quotes(char *text)
{
	size_t len = strlen(text);

	if (len < 2 || !strchr("\"'", text[0]) || text[len - 1] != text[0])
		return text;
	text[len - 1] = '\0';

	return text + 1;
}

/* Returns the number as the reader takes it and the firmware should, or else NULL. */
static const char *judge_number(struct judgement *line, const char *name, const char *typed,
				const char *value, char decimal[VALUE_SIZE])
{
	char *end;
	unsigned long taken = strtoul(typed, &end, 0);
	unsigned int meant;

	if (parameters[parameter_find(name)].kind == GPIO_LINE && !strncasecmp(value, "gpio", 4))
		value += strlen("gpio");
	if (!parse_number(value, 0, INT_MAX, &meant)) {
		if (*end || strncasecmp(value, "0x", 2) || taken > INT_MAX)
			return NULL;
		meant = taken;
	}

	if (*end)
		fault(line, "the firmware cannot read '%s' as a number, and ignores %s", typed,
		      name);
	else if (taken != meant)
		fault(line, "%s=%s is %lu: a leading 0 makes it octal", name, typed, taken);
	snprintf(decimal, VALUE_SIZE, "%u", meant);

	return decimal;
}

/* @value is a copy of @typed. Returns what it should be. */
static const char *judge_value(struct judgement *line, const char *name, const char *typed,
			       char *value, char decimal[VALUE_SIZE])
{
	enum parameter id = parameter_find(name);
	enum parameter_kind kind = id == P_I2C ? SWITCH : parameters[id].kind;
	/* These only wake a fragment, which any text does that is not a word for off. */
	bool takes_any = id == P_FLIP || id == P_KEYS;

	value = without_quotes(trim(value));
	if (kind == NUMBER || kind == GPIO_LINE)
		return judge_number(line, name, typed, value, decimal) ?: value;

	if (kind == SWITCH || id == P_ALIGN || id == P_MODE)
		lower_case(value);
	if (!strcmp(typed, value) || (kind == SWITCH && !is_one_of(value, SWITCH_WORDS " 0 1")))
		return value;

	if (takes_any && is_one_of(value, "off no n false 0"))
		fault(line, "%s=%s counts as on: the firmware knows only '%s'", name, typed, value);
	else if (kind == SWITCH && !takes_any)
		fault(line, "the firmware cannot read %s=%s: it knows only '%s'", name, typed,
		      value);
	else if (kind != SWITCH)
		fault(line, "the firmware passes %s on as it stands: [%s]", name, typed);

	return value;
}

static void take(struct judgement *line, const char *name, const char *value)
{
	struct description *panel = &line->check->panel;
	enum parameter id = parameter_find(name);
	char reason[REFUSAL_SIZE];
	unsigned int gpio;
	bool taken;

	/* A later line may mean to replace a value. */
	if (id < NUM_PARAMETERS && panel->given[id].origin.line != panel->now.line)
		description_unset(panel, id);

	refusal_keep(reason);
	taken = description_take(panel, name, value);
	if (id < NUM_PARAMETERS && parameters[id].kind == GPIO_LINE) {
		if (value && !*value)
			say_why("%s= with no number is GPIO 0", name);
		else if (taken && !parse_number(value, 0, INT_MAX, &gpio))
			taken = refuse("%s takes a GPIO's number here, not '%s'", name, value);
	}
	refusal_keep(NULL);

	if (taken) {
		mend(line, name, value);
	} else {
		fault(line, "%s", reason);
		give_up(line);
	}
}

/* @name is a copy of @typed. Returns it as the overlay spells it. */
static const char *judge_name(struct judgement *line, const char *typed, char *name)
{
	enum parameter id = parameter_find(name);
	const char *right = strpbrk(lower_case(name), "-_") ? parameters[id].name : name;

	if (strcmp(typed, right))
		fault(line, "the firmware knows no parameter '%s', and ignores it", typed);

	return right;
}

static void judge_parameter(struct judgement *line, const char *typed_name, const char *typed)
{
	char *copy = allocated(strdup(typed_name)), *name = trim(copy);
	char *value = allocated(strdup(typed ?: ""));
	enum parameter id = parameter_find(name);
	char text[VALUE_SIZE];

	if (is_for_the_board(line, name, typed)) {
		mend(line, name, typed);
	} else if (id == NUM_PARAMETERS) {
		take(line, name, typed);
	} else if (id >= P_SEGMENT_COPY || id == P_SHARED_CLK || id == P_SHARED_DIO) {
		fault(line, "the overlays have no parameter %s: use 'segpanel add'", name);
		give_up(line);
	} else if (is_one_of(name, "i2c")) {
		fault(line, "i2c=%s is a parameter of the board, and leaves the panel on bus 1",
		      value);
		snprintf(text, sizeof(text), "i2c%s", trim(value));
		take(line, text, NULL);
	} else {
		const char *right = judge_name(line, typed_name, name);

		take(line, right, typed ? judge_value(line, right, typed, value, text) : NULL);
	}
	free(value);
	free(copy);
}

/* The dtoverlay command parts parameters by spaces. Returns the text after such a space. */
static char *cut_at_space(char *word)
{
	char *space, *next, name[VALUE_SIZE];

	for (space = word + strspn(word, BLANKS); (space = strpbrk(space, BLANKS)); space = next) {
		next = space + strspn(space, BLANKS);
		snprintf(name, sizeof(name), "%.*s", (int)strcspn(next, "=" BLANKS), next);
		if (space[-1] != '=' && parameter_find(name) != NUM_PARAMETERS) {
			*space = '\0';
			return next;
		}
	}

	return NULL;
}

static void judge_words(struct judgement *line, char *words)
{
	char *word, *next;

	while ((word = strsep(&words, ","))) {
		for (; word && word[strspn(word, BLANKS)]; word = next) {
			const char *name;

			next = cut_at_space(word);
			if (next)
				fault(line, "a comma has to part '%s' from what follows", word);
			name = strsep(&word, "=");
			judge_parameter(line, name, word);
		}
	}
}

/* Returns false for an overlay that is not ours, or not known. */
static bool judge_overlay(struct judgement *line, const char *typed)
{
	char folder[PATH_MAX], name[NAME_MAX], *right, reason[REFUSAL_SIZE];
	struct description *panel = &line->check->panel;
	bool is_there;

	pi_overlay_folder(folder, line->check->path);
	snprintf(name, sizeof(name), "%s", typed);
	right = lower_case(without_quotes(trim(name)));
	is_there = file_exists("%s%s.dtbo", folder, right);
	if (starts_with(right, "segpanel_"))
		right[strlen("segpanel")] = '-';
	if (strstr(right, ".dtb"))
		*strstr(right, ".dtb") = '\0';

	if (!starts_with(right, PREFIX) && (is_there || !shipped_find(right)))
		return false;
	refusal_keep(reason);
	description_take_name(panel, right);
	refusal_keep(NULL);
	if (!panel->chip)
		return !is_there && fault(line, "there is no overlay %s; 'segpanel add' lists them",
					  right);

	snprintf(line->mended, sizeof(line->mended), "dtoverlay=" PREFIX "%s",
		 panel->shipped->name);
	/* The boot partition is FAT, where letter case makes no difference. */
	if (strcasecmp(typed, line->mended + strlen("dtoverlay=")))
		fault(line, "there is no overlay '%s'", typed);
	else if (!is_there && file_exists("%s", folder))
		fault(line, "%s%s.dtbo is missing: install segpanel again", folder, right);

	return true;
}

static bool start_panel(struct judgement *line, const struct boot_line *source, char **words)
{
	struct boot_check *check = line->check;
	char *name = strsep(words, ",:"), *next = cut_at_space(name);

	if (!judge_overlay(line, name))
		return false;

	check->current.place = line->place;
	snprintf(check->current.section, SECTION_SIZE, "%s", source->section);
	check->panel.now.line = source->number;
	check->panel.opening = check->panel.now;
	if (next)
		fault(line, "a comma has to follow the overlay's name");
	judge_words(line, next);

	return true;
}

static void print_mended(char *text)
{
	const char *heading = SHOULD_BE;

	for (; text; heading = "")
		printf("%*s%s\n", (int)strlen(SHOULD_BE), heading, strsep(&text, "\n"));
}

/* Returns the length of what is not a comment or the white space at the end. */
static size_t length_of_setting(const char *text)
{
	const char *comment = strstr(text, " #") ?: strstr(text, "\t#");
	size_t len = comment ? (size_t)(comment - text) : strlen(text);

	while (len && strchr(BLANKS "\r", text[len - 1]))
		len--;

	return len;
}

static void judge_form(struct judgement *line, const struct boot_line *source, size_t len)
{
	const char *text = source->text;

	if (source->unreadable)
		fault(line, "%s", source->unreadable);
	if (text[strcspn(text, "=" BLANKS)] != '=')
		fault(line, "the firmware takes no space before the '='");
	if (strchr(text + len, '#'))
		fault(line, "a comment needs a line of its own");
	if (source->indent + len > MAX_BOOT_LINE)
		fault(line, "the firmware reads %d characters of a line, and loses '%s'",
		      MAX_BOOT_LINE, text + max(MAX_BOOT_LINE - (int)source->indent, 0));
}

static bool names_a_parameter(const struct judgement *line, const char *words)
{
	char *copy = allocated(strdup(words)), *rest = copy, *value;
	bool found = false;

	while (!found && (value = strsep(&rest, ","))) {
		const char *name = trim(strsep(&value, "="));

		found = *name && !is_for_the_board(line, name, value);
	}
	free(copy);

	return found;
}

void pi_check_line(struct boot_check *check, const struct boot_line *source)
{
	size_t len = length_of_setting(source->text);
	char *copy = allocated(strndup(source->text, len)), *words = copy;
	const char *key = trim(strsep(&words, "="));
	struct judgement line = { .check = check, .mended = "dtparam=" };
	unsigned int faults = check->faults;
	bool is_ours = false;

	place_at(&line.place, source);
	line.is_dtparam = is_one_of(key, "dtparam device_tree_param");
	if (words && is_one_of(key, "dtoverlay device_tree_overlay")) {
		pi_check_panel(check);
		faults = check->faults;
		is_ours = start_panel(&line, source, &words);
	} else if (words && line.is_dtparam && check->panel.chip) {
		is_ours = names_a_parameter(&line, words);
		check->panel.now.line = strcmp(source->file, check->current.place.file) ?
					0 : source->number;
	}

	if (is_ours) {
		judge_form(&line, source, len);
		judge_words(&line, words);
		if (check->faults > faults && !line.is_hopeless &&
		    (strlen(line.mended) != strcspn(source->text, "\r") ||
		     !starts_with(source->text, line.mended)))
			print_mended(line.mended);
	}
	free(copy);
}
