# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hdsp,74hc595.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A chain of shift registers on GPIO lines, for a smart LED display

maintainers:
  - the hdsp contributors <nobody@hdsp.invalid>

description: |
  One to eight 74HC595 or 74HC164, of any logic family, as a GPIO controller
  with outputs only. Line 0 is QA of the register that SER goes to, and line 8
  is QA of the next. For a 74HC595 on SPI, see fairchild,74hc595.

  Nothing is shifted until the first line is set. All others then go high, which
  is the idle level of a display's strobes.

  The chain cannot be read, and does not learn of an error on its own lines, so
  those should be the SoC's and not an expander's.

  A 74HC164 has no latch, so its outputs move while it shifts. It can carry only
  the data and address lines of a display, and cannot be shared by two. A chain
  of 74HC595 can.

properties:
  compatible:
    enum:
      - hdsp,74hc164
      - hdsp,74hc595

  gpio-controller: true

  '#gpio-cells':
    const: 2

  registers-number:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The length of the chain.
    minimum: 1
    maximum: 8

  ser-gpios:
    description: The serial data input of the first register.
    maxItems: 1

  srclk-gpios:
    description: The shift clock of all registers.
    maxItems: 1

  rclk-gpios:
    description: The clock of their latches.
    maxItems: 1

  oe-gpios:
    description:
      Their output enable, with GPIO_ACTIVE_LOW. It is asserted once the outputs
      are known. Without it, OE is tied low.
    maxItems: 1

  hdsp,delay-ns:
    description: Added to each half of a clock, for long wires.
    maximum: 1000000

required:
  - compatible
  - gpio-controller
  - '#gpio-cells'
  - registers-number
  - ser-gpios
  - srclk-gpios

if:
  properties:
    compatible:
      const: hdsp,74hc595
then:
  required:
    - rclk-gpios
else:
  properties:
    rclk-gpios: false
    oe-gpios: false

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    shift-register {
        compatible = "hdsp,74hc595";
        gpio-controller;
        #gpio-cells = <2>;
        registers-number = <2>;
        ser-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        srclk-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        rclk-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
        oe-gpios = <&gpio 6 GPIO_ACTIVE_LOW>;
    };
