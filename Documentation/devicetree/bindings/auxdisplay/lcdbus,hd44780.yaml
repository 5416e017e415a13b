# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdbus,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character displays on GPIO lines or I2C

maintainers:
  - The lcdbus project <lcdbus@lcdbus.invalid>

description:
  The properties that this binding shares with hit,hd44780 mean the same here.
  An alias named lcdN fixes a display's number; the others are numbered above
  all such aliases.

properties:
  compatible:
    oneOf:
      - description: Any module. The properties give its size.
        const: lcdbus,hd44780
      - description: A character OLED with a WS0010. The properties give its size.
        const: winstar,ws0010
      - description: 16x2
        enum:
          - jhd,lcd659
          - sunlike,sc1602b
      - description: 24x2
        const: jhd,jhd609
      - description: 16x1, as a split row
        const: optrex,dmc16128

  data-gpios:
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of the one for rows 0 and 1
      - description: E of the controller for rows 2 and 3, as on a 40x4

  display-width-chars:
    description: Columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      Where one controller has more than two rows, the address at which row 2
      begins, which by default is the number of columns. Otherwise 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  lcdbus,split-row:
    description:
      The single row is wired as two lines side by side. Most 16x1 modules are;
      without this, their right half stays blank.
    type: boolean

  lcdbus,exec-time-ns:
    default: 61200

  lcdbus,clear-time-ns:
    description:
      The longest that the controller takes over "clear" or "home". The default
      is 2200000, and 6200000 for a WS0010.
    minimum: 1000
    maximum: 100000000

  lcdbus,rom:
    description:
      The character ROM. It is Hitachi's Japanese (a00) or Western (a02) one, or
      the European or Cyrillic one of other makers. With ascii, all other
      characters are drawn. On a WS0010, cyrillic selects that font table.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ a00, a02, ascii, european, cyrillic ]
    default: a00

  lcdbus,i2c-device:
    description: The backpack, AiP31068 or ST7032, in place of the GPIO lines.
    $ref: /schemas/types.yaml#/definitions/phandle

  lcdbus,backlight-active-low:
    description: A low level on the backpack's pin lights the backlight.
    type: boolean

  lcdbus,backlight-chip:
    description:
      The chip that lights a display with an AiP31068 or an ST7032, on the same
      I2C bus. It is one of lcdbus,backlight-chip.yaml, or an nxp,pca9632 or
      nxp,pca9633 with a red, a green and a blue LED.
    $ref: /schemas/types.yaml#/definitions/phandle

  lcdbus,backlight-one-colour:
    description: The MCP23017 plate is the version without a coloured backlight.
    type: boolean

  lcdbus,contrast:
    description: An ST7032's contrast. The default is 32, or 9 without the booster.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  lcdbus,no-booster:
    description: The ST7032 has a supply of 5 V, so its booster must stay off.
    type: boolean

patternProperties:
  "^lcdbus,(db[4-7]|rs|rw|enable2?|backlight)-pin$":
    description: |
      The backpack's pin for a signal. With a second E, R/W has no default.
      An MCP23008 drives the pins that have no signal low.
                  db4-db7  rs  rw  enable  backlight
        PCF8574   4-7      0   1   2       3
        MCP23008  3-6      1   -   2       7
        MCP23017  4-1      7   6   5       0 (on port B; the blue LED)
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

required:
  - compatible

allOf:
  - $ref: /schemas/lcdbus-common.yaml#
  - if:
      properties:
        compatible:
          enum:
            - lcdbus,hd44780
            - winstar,ws0010
    then:
      required:
        - display-width-chars
        - display-height-chars
  - if:
      required:
        - lcdbus,i2c-device
    then:
      patternProperties:
        "-gpios$": false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "jhd,lcd659";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "lcdbus,hd44780";
        display-width-chars = <40>;
        display-height-chars = <4>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        lcdbus,rom = "a02";
        lcdbus,scroll;
    };
