# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdbus,backlight-chip.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The backlight chip of a Grove, Waveshare or DFRobot character display

maintainers:
  - The lcdbus project <lcdbus@lcdbus.invalid>

description:
  The display's node refers to this one with lcdbus,backlight-chip.

properties:
  compatible:
    enum:
      - lcdbus,pca9633-backlight  # blue, green and red, on outputs 0 to 2
      - lcdbus,sgm31323           # red, green and blue
      - lcdbus,sn3193-backlight   # one colour

  reg:
    maxItems: 1

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        backlight@30 {
            compatible = "lcdbus,sgm31323";
            reg = <0x30>;
        };
    };
