# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hdsp-2112.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HP/Avago and Siemens smart alphanumeric LED displays

maintainers:
  - the hdsp contributors <nobody@hdsp.invalid>

description: |
  One node is one display: a grid of 1 to 64 identical modules on one parallel
  bus. The bus is on GPIO lines, or on a 16-bit I2C expander that the display
  has to itself; the node is then the I2C device.

  Lines are listed least significant first, and modules left to right, then top
  to bottom. Pins that are active low on the part carry GPIO_ACTIVE_LOW. A pin
  that has no line is tied to its idle level: D7 and CUE low, the others high.
  The 3416s have enables of both polarities; an enable line goes to one that is
  active low, and those that are active high are tied high.

properties:
  compatible:
    oneOf:
      - enum:
          - avago,hdlo-2416
          - avago,hdlu-2416
          - avago,hdsp-2112
          - avago,hdsp-2122
          - avago,hdsp-2532
          - hp,hpdl-1414
          - hp,hpdl-2416
          - siemens,dl1414
          - siemens,dl2416
          - siemens,dl2416t
          - siemens,dl3416
          - siemens,dlr1414
          - siemens,dlr2416
          - siemens,slr2016
      - items:
          - enum:
              - avago,hdsp-2107
              - avago,hdsp-2110
              - avago,hdsp-2111
              - avago,hdsp-2113
              - avago,hdsp-2500
              - avago,hdsp-2501
              - avago,hdsp-2502
              - avago,hdsp-2503
              - avago,hdsp-2504
          - const: avago,hdsp-2112
      - items:
          - enum:
              - avago,hdsp-2121
              - avago,hdsp-2123
          - const: avago,hdsp-2122
      - items:
          - enum:
              - avago,hdsp-2530
              - avago,hdsp-2531
              - avago,hdsp-2533
              - avago,hdsp-2534
              - siemens,pdsp1880
              - siemens,pdsp1881
              - siemens,pdsp1882
              - siemens,pdsp1883
              - siemens,pdsp1884
          - const: avago,hdsp-2532
      - items:
          - enum:
              - avago,hdla-2416
              - avago,hdla-3416
              - avago,hdlg-2416
              - avago,hdlg-3416
              - avago,hdlo-3416
              - avago,hdlr-2416
              - avago,hdlr-3416
              - avago,hdls-2416
              - avago,hdls-3416
              - avago,hdly-2416
              - avago,hdly-3416
          - const: avago,hdlo-2416
      - items:
          - const: siemens,dl1414t
          - const: siemens,dl1414
      - items:
          - enum:
              - avago,hdla-1414
              - avago,hdlg-1414
              - avago,hdlo-1414
              - avago,hdlr-1414
              - avago,hdls-1414
              - avago,hdlu-1414
              - avago,hdly-1414
              - siemens,dlg1414
              - siemens,dlo1414
          - const: siemens,dlr1414
      - items:
          - enum:
              - siemens,dlg2416
              - siemens,dlg3416
              - siemens,dlo2416
              - siemens,dlo3416
              - siemens,dlr3416
          - const: siemens,dlr2416
      - items:
          - enum:
              - siemens,slg2016
              - siemens,slo2016
              - siemens,sly2016
          - const: siemens,slr2016

  reg:
    maxItems: 1

  avago,expander:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The I2C expander. Its pins 0-7 are the first port and 8-15 the second,
      and their polarity is that of the part.
    enum: [mcp23017, pca9555, pcf8575]

  data-gpios:
    description: D0 and up.
    minItems: 7
    maxItems: 8

  address-gpios:
    description: A0 and up.
    minItems: 2
    maxItems: 5

  write-gpios:
    description: WR, one shared or one for each module.
    minItems: 1
    maxItems: 64

  enable-gpios:
    description:
      CE, one for each module; with select lines, the enable of the decoder.
      Absent if CE is joined to WR, tied low or decoded.
    minItems: 1
    maxItems: 64

  select-gpios:
    description:
      The number of a module in binary, into a decoder or CE1 and CE2.
    minItems: 1
    maxItems: 6

  reset-gpios:
    description: RST or CLR.
    maxItems: 1

  flash-gpios:
    description: FL.
    maxItems: 1

  read-gpios:
    description: RD.
    maxItems: 1

  cursor-select-gpios:
    description: CU.
    maxItems: 1

  cursor-enable-gpios:
    description: CUE.
    maxItems: 1

  blank-gpios:
    description: BL.
    maxItems: 1

  avago,data-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As data-gpios, in pins of the expander.
    minItems: 7
    maxItems: 8
    items:
      maximum: 15

  avago,address-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As address-gpios, in pins of the expander.
    minItems: 2
    maxItems: 5
    items:
      maximum: 15

  avago,write-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As write-gpios, in pins of the expander.
    minItems: 1
    maxItems: 16
    items:
      maximum: 15

  avago,enable-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As enable-gpios, in pins of the expander.
    minItems: 1
    maxItems: 16
    items:
      maximum: 15

  avago,select-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As select-gpios, in pins of the expander.
    minItems: 1
    maxItems: 6
    items:
      maximum: 15

  avago,reset-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As reset-gpios, in pins of the expander.
    minItems: 1
    maxItems: 1
    items:
      maximum: 15

  avago,flash-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As flash-gpios, in pins of the expander.
    minItems: 1
    maxItems: 1
    items:
      maximum: 15

  avago,read-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As read-gpios, in pins of the expander.
    minItems: 1
    maxItems: 1
    items:
      maximum: 15

  avago,cursor-select-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As cursor-select-gpios, in pins of the expander.
    minItems: 1
    maxItems: 1
    items:
      maximum: 15

  avago,cursor-enable-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As cursor-enable-gpios, in pins of the expander.
    minItems: 1
    maxItems: 1
    items:
      maximum: 15

  avago,blank-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As blank-gpios, in pins of the expander.
    minItems: 1
    maxItems: 1
    items:
      maximum: 15

  pwms:
    description: A PWM on BL, which is high while the LEDs are lit.
    maxItems: 1

  clocks:
    description: An external clock on CLK, of at least 10 kHz.
    maxItems: 1

  vdd-supply: true

  label: true

  avago,display-number:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The number by which the system knows this display, whatever the order of
      probing. No display without this property gets a number that a node names
      here. Of two that name the same, the one that comes second gets another.
      An alias cannot do this for an overlay that is loaded after the boot.
    maximum: 99

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Cells in a row. By default all modules are in one row.
    minimum: 4
    maximum: 512
    multipleOf: 4

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of cells.
    minimum: 1
    maximum: 64

  avago,reverse-select:
    type: boolean
    description: Module number 0, or the first strobe, is the last module.

  avago,read-back:
    type: boolean
    description:
      The data lines can be inputs, and tolerate the 5 V that the part drives.
      Without this, RD is never asserted.

  avago,bus-delay-ns:
    description: Added to every bus phase, for long wires and slow level shifters.
    maximum: 1000000

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The level to start with.
    maximum: 255

  max-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The highest level to allow. The self test of an HDSP is started at this
      level too, but the datasheets do not say whether it keeps to it.
    minimum: 1
    maximum: 255

required:
  - compatible

dependencies:
  select-gpios: [display-width-chars, display-height-chars]
  avago,select-pins: [display-width-chars, display-height-chars]

allOf:
  - if:
      required:
        - avago,expander
    then:
      required:
        - reg
        - avago,data-pins
        - avago,address-pins
        - avago,write-pins
      patternProperties:
        "-gpios$": false
    else:
      required:
        - data-gpios
        - address-gpios
        - write-gpios
      patternProperties:
        "-pins$": false

  # The eight-digit parts. A PDSP188x matches through its fallback.
  - if:
      properties:
        compatible:
          contains:
            pattern: "^avago,hdsp-"
    then:
      properties:
        address-gpios:
          minItems: 3
          maxItems: 5
        avago,address-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          minItems: 3
          maxItems: 5
        cursor-select-gpios: false
        avago,cursor-select-pins: false
        cursor-enable-gpios: false
        avago,cursor-enable-pins: false
        blank-gpios: false
        avago,blank-pins: false
        pwms: false
    else:
      properties:
        data-gpios:
          maxItems: 7
        avago,data-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          maxItems: 7
        address-gpios:
          maxItems: 2
        avago,address-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          maxItems: 2
        flash-gpios: false
        avago,flash-pins: false
        read-gpios: false
        avago,read-pins: false
        avago,read-back: false
        clocks: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - hp,hpdl-1414
              - siemens,dl1414
              - siemens,dlr1414
    then:
      properties:
        reset-gpios: false
        avago,reset-pins: false
        blank-gpios: false
        avago,blank-pins: false
        pwms: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - hp,hpdl-1414
              - siemens,dl1414
              - siemens,dlr1414
              - siemens,slr2016
    then:
      properties:
        cursor-select-gpios: false
        avago,cursor-select-pins: false
        cursor-enable-gpios: false
        avago,cursor-enable-pins: false
      # These parts have no CE, so an enable line can only be a decoder's.
      dependencies:
        enable-gpios: [select-gpios]
        avago,enable-pins: ["avago,select-pins"]

  - if:
      anyOf:
        - required: [select-gpios]
        - required: ["avago,select-pins"]
    then:
      properties:
        write-gpios:
          maxItems: 1
        avago,write-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          maxItems: 1
        enable-gpios:
          maxItems: 1
        avago,enable-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          maxItems: 1

  - if:
      required:
        - pwms
    then:
      properties:
        blank-gpios: false
        avago,blank-pins: false

  - if:
      required:
        - avago,read-back
    then:
      anyOf:
        - required: [read-gpios, enable-gpios]
        - required: ["avago,read-pins", "avago,enable-pins"]

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "avago,hdlg-2416", "avago,hdlo-2416";
        data-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        address-gpios = <&gpio 12 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>;
        write-gpios = <&gpio 6 GPIO_ACTIVE_LOW>, <&gpio 5 GPIO_ACTIVE_LOW>;
        cursor-select-gpios = <&gpio 16 GPIO_ACTIVE_LOW>;
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "avago,hdsp-2111", "avago,hdsp-2112";
            reg = <0x20>;
            avago,expander = "mcp23017";
            avago,data-pins = <5 6 7 8 9 10 11>;
            avago,address-pins = <1 2 3>;
            avago,write-pins = <4>;
            avago,reset-pins = <0>;
        };
    };
