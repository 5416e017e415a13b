// SPDX-License-Identifier: GPL-2.0
/* Prints lcdctl's table of parameters in the form of list-parameters.py. */
#include <stdio.h>
#include <string.h>

#include "lcdctl/config/overlay.h"

static void print_values(const struct overlay *overlay, const struct parameter *parameter)
{
	switch (parameter->type) {
	case TYPE_PIN:
		puts(" pin");
		break;
	case TYPE_FLAG:
		puts(" on off");
		break;
	case TYPE_NUMBER:
		printf(" %s%u to %u\n", parameter->or_zero ? "0 " : "", parameter->min,
		       parameter->max);
		break;
	case TYPE_ADDRESS:
		printf(" 0x%02x to 0x%02x\n", parameter->min, parameter->max);
		break;
	case TYPE_CHOICE:
	case TYPE_MODULE:
		puts(parameter_choices(overlay, parameter));
		break;
	case TYPE_NAME:
	case TYPE_STRING:
		puts(" text");
		break;
	}
}

static void print_pin(const char *owner, enum signal signal, struct pin pin)
{
	if (pin.wired || pin.line)
		printf("default %s %s %u\n", owner, signals[signal].parameter, pin.line);
}

int main(void)
{
	for_each_overlay() {
		for_each_parameter(overlay) {
			printf("%s %s", overlay->name, parameter->name);
			print_values(overlay, parameter);
			if (parameter->property)
				printf("property %s %s %s\n", overlay->name, parameter->name,
				       parameter->property);
		}
		for (enum signal i = 0; i < SIGNALS; i++)
			print_pin(overlay->name + strlen("lcdbus-"), i, overlay->pins[i]);
	}
	for (const struct chip *chip = chips; chip < chips + CHIPS; chip++) {
		printf("chip %s %s %u\n", chip->name, chip->compatible, chip->address);
		for (enum signal i = 0; i < SIGNALS; i++)
			print_pin(chip->name, i, chip_usual_pin(chip, i));
	}
	return 0;
}
