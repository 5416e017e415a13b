# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/lcdbus-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LCD modules on a 6800-style parallel bus of GPIO lines

maintainers:
  - The lcdbus project <lcdbus@lcdbus.invalid>

description:
  The lines may belong to any GPIO controller, I2C expanders included. A line
  that passes through an inverter is marked GPIO_ACTIVE_LOW.

properties:
  data-gpios:
    description: DB0 to DB7, or DB4 to DB7 on a 4-bit bus.
    minItems: 4
    maxItems: 8

  enable-gpios:
    description: E, one line for each controller.
    minItems: 1
    maxItems: 2

  rs-gpios:
    description: Register select.
    maxItems: 1

  rw-gpios:
    description:
      R/W, unless it is tied to ground. It is held low without lcdbus,busy-flag.
    maxItems: 1

  backlight-gpios:
    description: A line that switches the backlight.
    maxItems: 1

  backlight:
    description: A backlight with a driver of its own, such as a PWM one.
    $ref: /schemas/types.yaml#/definitions/phandle

  lcdbus,busy-flag:
    description:
      The host may read the busy flag, and so need not allow for the slowest
      controller. The module then drives the data lines, which destroys the pins
      of a 3.3 V host if the module runs on 5 V without a level shifter. It is
      ignored through an expander, where reading takes longer than waiting.
    type: boolean

  lcdbus,exec-time-ns:
    description:
      The longest that the controller takes over an ordinary instruction or a
      data byte. The default depends on the controller.
    minimum: 1000
    maximum: 10000000

  lcdbus,no-read-back:
    description:
      The GPIO controller does not post its writes, so a line need not be read
      back to force an edge out. Not for the Raspberry Pi 4 and 5.
    type: boolean

  lcdbus,backlight-idle-ms:
    description:
      The backlight is switched off when the screen has not changed for this
      long, and on again by the next change. 0 turns that off.
    default: 0
    maximum: 86400000

  lcdbus,repair-interval-ms:
    description:
      How long the effects of interference may stay on the glass before the
      whole panel is rewritten. 0 turns that off.
    default: 10000
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000

  lcdbus,timing-scale:
    description:
      Multiplies every pulse width, set-up time and wait, for long wires and
      slow level shifters.
    $ref: /schemas/types.yaml#/definitions/uint32
    default: 1
    minimum: 1
    maximum: 100

  lcdbus,encoding:
    description: Whether written bytes may be UTF-8, or are all ROM codes.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ utf-8, raw ]
    default: utf-8

  lcdbus,wrap:
    description: Text that passes the right edge goes on in the next row.
    type: boolean

  lcdbus,scroll:
    description: Text that passes the last row moves the others up.
    type: boolean

  lcdbus,boot-message:
    description:
      Text that is shown until a program opens the display for writing. Without
      it, a character display shows the kernel's version. It may be empty.
    $ref: /schemas/types.yaml#/definitions/string

  lcdbus,at-exit:
    description:
      What is left at halt, reboot, power-off and unbind. It is a message that
      says which of these happened, the screen and backlight as they were
      (keep), or a display and backlight that are both off. The default is
      message on a character display, and off on a graphic one.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ message, keep, "off" ]

allOf:
  - if:
      not:
        anyOf:
          - required: [ 'lcdbus,i2c-device' ]
          - required: [ 'lcdbus,spi-device' ]
    then:
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
      dependencies:
        lcdbus,busy-flag: [ rw-gpios ]
  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

additionalProperties: true
