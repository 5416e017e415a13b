/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Simulated panels, and displays wired to them. A name is the node's, the
 * label's and the platform device's; what follows the last named argument is
 * more properties. Several displays may name one simulator, if they are bound
 * one at a time.
 *
 *	SIM_HD44780(sim_a, 16, 2, lcdbus,module = "lcd659";)
 *	DISPLAY(lcd_a, "jhd,lcd659", BUS_4(sim_a) BACKLIGHT(sim_a))
 */
#ifndef DTS_VM_SIM_H
#define DTS_VM_SIM_H

#include <dt-bindings/gpio/gpio.h>

/* The module's pins, which are also the GPIO lines. DB0 to DB7 are 0 to 7. */
#define PIN_RS		8
#define PIN_RW		9
#define PIN_E		10
#define PIN_E2		11
#define PIN_BACKLIGHT	12
#define PIN_CS		13
#define PIN_RES		14

#define GPIO_CONTROLLER	gpio-controller; #gpio-cells = <2>;

#define CHARS(columns, rows) \
	display-width-chars = <columns>; display-height-chars = <rows>;

#define SIM_HD44780(name, columns, rows, ...)				\
	name: name {							\
		compatible = "lcdbus,sim-hd44780";			\
		GPIO_CONTROLLER						\
		CHARS(columns, rows)					\
		__VA_ARGS__						\
	};

#define SIM_LC7981(name, across, down, ...)				\
	name: name {							\
		compatible = "lcdbus,sim-lc7981";			\
		GPIO_CONTROLLER						\
		lcdbus,width-pixels = <across>;				\
		lcdbus,height-pixels = <down>;			\
		__VA_ARGS__						\
	};

/* The suite's settings must load gpio-pcf857x. */
#define SIM_BACKPACK(name, columns, rows, ...)				\
	name {								\
		compatible = "lcdbus,sim-hd44780";			\
		lcdbus,backpack;					\
		#address-cells = <1>;					\
		#size-cells = <0>;					\
		CHARS(columns, rows)					\
		__VA_ARGS__						\
		name: gpio@27 {						\
			compatible = "nxp,pcf8574";			\
			reg = <0x27>;					\
			GPIO_CONTROLLER					\
		};							\
	};

#define DISPLAY(name, model, ...)					\
	name: name {							\
		compatible = model;					\
		__VA_ARGS__						\
	};

#define LINE(sim, pin)	<&sim pin GPIO_ACTIVE_HIGH>

#define DATA_LOW(sim)	LINE(sim, 0), LINE(sim, 1), LINE(sim, 2), LINE(sim, 3)
#define DATA_HIGH(sim)	LINE(sim, 4), LINE(sim, 5), LINE(sim, 6), LINE(sim, 7)

#define DATA_4(sim)	data-gpios = DATA_HIGH(sim);
#define DATA_8(sim)	data-gpios = DATA_LOW(sim), DATA_HIGH(sim);
#define RS(sim)		rs-gpios = LINE(sim, PIN_RS);
#define RW(sim)		rw-gpios = LINE(sim, PIN_RW);
#define ENABLE(sim)	enable-gpios = LINE(sim, PIN_E);
#define ENABLES(sim)	enable-gpios = LINE(sim, PIN_E), LINE(sim, PIN_E2);
#define BACKLIGHT(sim)	backlight-gpios = LINE(sim, PIN_BACKLIGHT);
#define CS(sim)		cs-gpios = <&sim PIN_CS GPIO_ACTIVE_LOW>;
#define RESET(sim)	reset-gpios = <&sim PIN_RES GPIO_ACTIVE_LOW>;

#define BUS_4(sim)	DATA_4(sim) RS(sim) ENABLE(sim)
#define BUS_8(sim)	DATA_8(sim) RS(sim) ENABLE(sim)

#define BUS_BACKPACK(sim)						\
	DATA_4(sim)							\
	rs-gpios = LINE(sim, 0);					\
	rw-gpios = LINE(sim, 1);					\
	enable-gpios = LINE(sim, 2);					\
	backlight-gpios = LINE(sim, 3);

#endif
