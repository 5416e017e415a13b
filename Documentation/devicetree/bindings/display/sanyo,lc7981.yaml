# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sanyo,lc7981.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Graphic displays with a Sanyo LC7981 or Hitachi HD61830

maintainers:
  - The lcdbus project <lcdbus@lcdbus.invalid>

description:
  A monochrome display whose controller shows a window on its own RAM, wired to
  GPIO lines by an 8-bit bus.

properties:
  compatible:
    oneOf:
      - description: Raystar RG128128B, 128x128
        const: raystar,rg128128b
      - description: Any other display, with its geometry in properties
        const: sanyo,lc7981

  data-gpios:
    minItems: 8

  cs-gpios:
    description: /CS, unless it is tied to ground. Mark it GPIO_ACTIVE_LOW.
    maxItems: 1

  lcdbus,width-pixels:
    description: The width of the screen, before any rotation.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 2048

  lcdbus,height-pixels:
    description: The height of the screen, before any rotation.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 256

  lcdbus,row-bytes:
    description:
      The bytes that the controller scans for each row, of which the first are
      visible. The default is the least that holds a row. For the RG128128B it
      is 32, or 20 with another duty than 128 or with less than 4096 bytes of RAM.
    $ref: /schemas/types.yaml#/definitions/uint32
    multipleOf: 2
    minimum: 2
    maximum: 256

  lcdbus,duty:
    description:
      The rows that the controller scans, Nx in the data sheet. The default is
      the height.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 256

  lcdbus,ram-bytes:
    description:
      The size of the display's RAM. It must hold the picture, and what is left
      over makes scrolling cheaper.
    $ref: /schemas/types.yaml#/definitions/uint32
    default: 4096
    minimum: 1
    maximum: 65536

  lcdbus,exec-time-ns:
    default: 10000

required:
  - compatible

allOf:
  - $ref: lcdbus-graphic.yaml#
  - if:
      properties:
        compatible:
          const: raystar,rg128128b
    then:
      properties:
        lcdbus,width-pixels:
          const: 128
        lcdbus,height-pixels:
          const: 128
        lcdbus,row-bytes:
          minimum: 16
    else:
      required:
        - lcdbus,width-pixels
        - lcdbus,height-pixels

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "raystar,rg128128b";
        data-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 18 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        reset-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        backlight = <&backlight>;
        rotation = <180>;
    };
