// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: texts PANEL COUNT
 * Prints a panel's text and its next COUNT changes, with the seconds between them, to a tenth:
 * "PLAY|5.0|12:34". The driver wakes it at each write, so it adds no delay.
 *
 * The tool writes a long text twice, the second time with its gap. Whether this runs between the
 * two is up to the scheduler, so spaces that are added to a text are not counted as a change.
 */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define PATIENCE_SECONDS	100
#define TEXT_SIZE		4096

static double now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec + time.tv_nsec / 1e9;
}

static void read_text(int file, char text[TEXT_SIZE])
{
	ssize_t len = pread(file, text, TEXT_SIZE, 0);

	if (len < 1)
		err(EXIT_FAILURE, "cannot read the text");
	text[len - 1] = '\0';
}

int main(int argc, char **argv)
{
	char path[PATH_MAX], shown[TEXT_SIZE], text[TEXT_SIZE];
	struct pollfd message = { .events = POLLPRI };
	double since = now();

	if (argc != 3)
		errx(EXIT_FAILURE, "usage: texts PANEL COUNT");
	snprintf(path, sizeof(path), "/sys/class/leds/%s/message", argv[1]);
	message.fd = open(path, O_RDONLY);
	read_text(message.fd, shown);
	fputs(shown, stdout);

	for (int left = atoi(argv[2]); left;) {
		size_t len = strlen(shown);

		if (poll(&message, 1, PATIENCE_SECONDS * 1000) != 1 ||
		    now() - since > PATIENCE_SECONDS)
			errx(EXIT_FAILURE, "the text does not change");
		read_text(message.fd, text);

		if (!strncmp(text, shown, len) && !text[len + strspn(text + len, " ")]) {
			fputs(text + len, stdout);
		} else {
			printf("|%.1f|%s", now() - since, text);
			since = now();
			left--;
		}
		memcpy(shown, text, sizeof(shown));
	}
	putchar('\n');

	return EXIT_SUCCESS;
}
