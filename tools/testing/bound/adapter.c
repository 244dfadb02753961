// SPDX-License-Identifier: GPL-2.0-only
/* Makes a Bluetooth adapter on a pseudo-terminal, until it is killed. Nothing answers behind it. */

#include <err.h>
#include <fcntl.h>
#include <linux/tty.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* The kernel has no header for these. */
#define SET_PROTOCOL	_IOW('U', 200, int)
#define PROTOCOL_H4	0

int main(void)
{
	int terminal = open("/dev/ptmx", O_RDWR | O_NOCTTY);
	int discipline = N_HCI;

	if (terminal < 0 || ioctl(terminal, TIOCSETD, &discipline) ||
	    ioctl(terminal, SET_PROTOCOL, PROTOCOL_H4))
		err(EXIT_FAILURE, "cannot make an adapter");

	return pause();
}
