// SPDX-License-Identifier: GPL-2.0-only
/* The lettered digit, with the answers that a question takes beside it. */

#include "legends.h"

#define BESIDE_SEG7(one, two, three, four, five, six, seven)	\
	"    aaaaa      " one "\n"				\
	"   f     b     " two "\n"				\
	"   f     b     " three "\n"				\
	"    ggggg      " four "\n"				\
	"   e     c     " five "\n"				\
	"   e     c     " six "\n"				\
	"    ddddd  p   " seven "\n"

#define BESIDE_SEG14(one, two, three, four, five, six, seven)	\
	"    aaaaaaa      " one "\n"				\
	"   f h i j b     " two "\n"				\
	"   f  hij  b     " three "\n"				\
	"    g1   g2      " four "\n"				\
	"   e  klm  c     " five "\n"				\
	"   e k l m c     " six "\n"				\
	"    ddddddd  p   " seven "\n"

#define LINE_ANSWERS(beside) beside(						\
	"Look at the digits, and ignore any icons.",				\
	"  c   the same segment in every digit: its letter",			\
	"  2   one whole digit: its number, from 1 on the left",		\
	"  p   no segment, but one or more points",				\
	"  :   no segment, but the colon",					\
	"  n   none of those is lit",						\
	"  x   anything else")

#define LED_ANSWERS(beside) beside(						\
	"Digits count from 1 on the left.",					\
	"  2c    a segment: the digit's number and the letter",			\
	"  2p    a point; 2p: if the colon is lit with it",			\
	"  :     the colon, or a dot of it",					\
	"  wifi  an icon: a name of your choice",				\
	"  n     nothing",							\
	"  u     undo the last answer")

const char *legend_for_line(const struct description *panel)
{
	return panel->num_segments == SEG14 ? LINE_ANSWERS(BESIDE_SEG14) :
							LINE_ANSWERS(BESIDE_SEG7);
}

const char *legend_for_led(const struct description *panel)
{
	return panel->num_segments == SEG14 ? LED_ANSWERS(BESIDE_SEG14) :
							LED_ANSWERS(BESIDE_SEG7);
}
