// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: text-program FILE COMMAND
 * Prints whether a poll() of FILE is "woken" or stays "asleep" when the shell runs COMMAND.
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct pollfd file = { .events = POLLPRI };
	char value[4096];

	if (argc != 3)
		errx(2, "usage: text-program FILE COMMAND");

	file.fd = open(argv[1], O_RDONLY);
	if (file.fd < 0 || read(file.fd, value, sizeof(value)) < 0)
		err(1, "%s", argv[1]);

	if (system(argv[2]) < 0)
		err(1, "%s", argv[2]);

	/* No wait: the event must be there when the write has returned. */
	puts(poll(&file, 1, 0) > 0 ? "woken" : "asleep");

	return 0;
}
