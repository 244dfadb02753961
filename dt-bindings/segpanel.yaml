# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segpanel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HTM1668 and related LED display and key-scan controllers

maintainers:
  - Segpanel maintainers <maintainers@users.noreply.segpanel.example>

description: |
  These chips multiplex a matrix of LEDs, one GRID pin at a time, and some scan
  a matrix of keys on the same pins. Grids and segments count from 0: GRID1 is
  grid 0 and SEG1 is segment 0.

  Which LEDs make up which digit is given in a short form (num-digits,
  digit-order, segment-order, common-anode) or a long form (the digits node),
  never both. A dot matrix has matrix-size instead. With none of these, the
  panel has raw frames but no text. Icons go with any form.

  A panel on GPIOs may have up to 8 chips of one kind, each with its own STB
  line, or its own DIO line if it has no STB. Grids and key rows then count on
  from chip to chip, each chip taking as many numbers as it can ever have. The
  short form describes one chip, and repeats.

  Nodes that name the same line share it. Three-wire chips may share CLK, or CLK
  and DIO; two-wire chips may share CLK. Only one of them may mux such a pin.
  On SPI, each chip select is a panel of its own.

  Rules that compare two values are beyond a schema and are checked at probe:
  each LED is one that the chip has in the chosen mode, no LED or key is in two
  places, each key is inside the chip's matrix, lists are as long as the counts
  and sizes say, and nodes share only the lines that they may.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd620
          - fdhisi,fd655
          - fdhisi,fd6551
          - hd,hd1668
          - hitenx,htc1650
          - princeton,pt6961
          - tdsemic,htm1640
          - tdsemic,htm1668
          - tdsemic,htm1740
          - titanmec,tm1616
          - titanmec,tm1618
          - titanmec,tm1620
          - titanmec,tm1628
          - titanmec,tm1629a
          - titanmec,tm1630
          - titanmec,tm1637
          - titanmec,tm1638
          - titanmec,tm1639
          - titanmec,tm1640
          - titanmec,tm1650
          - titanmec,tm1651
          - titanmec,tm1668
          - wch,ch455
      - items:
          - const: wxicore,aip1618
          - const: titanmec,tm1618
      - items:
          - enum:
              - fdhisi,fd628
              - princeton,pt6964
              - titanmec,tm1623
              - titanmec,tm1628a
              - wxicore,aip1628
          - const: titanmec,tm1628
      - items:
          - const: wxicore,aip1640
          - const: titanmec,tm1640
      - items:
          - enum:
              - fdhisi,fd650
              - wxicore,aip650
          - const: titanmec,tm1650

  reg:
    description: The I2C address, or the SPI chip select.
    maxItems: 1

  clk-gpios:
    description: The CLK pin, when the chip is wired to GPIOs.
    maxItems: 1

  dio-gpios:
    description:
      The DIO or DIN pin. It needs no open-drain flag; the host lets go of it
      while the chip sends. Two-wire chips have one each, from the left.
    minItems: 1
    maxItems: 8

  stb-gpios:
    description:
      The STB pin of each chip, from the left. Like a chip select, it is
      GPIO_ACTIVE_LOW.
    minItems: 1
    maxItems: 8

  clock-frequency:
    description:
      A ceiling on the clock of a chip that is wired to GPIOs. The default is
      half the chip's limit, but a TM1637 or TM1651 goes as fast as its DIO line
      allows.
    minimum: 1000
    maximum: 1000000

  spi-3wire: true
  spi-cpha: true
  spi-cpol: true
  spi-lsb-first: true
  spi-max-frequency: true
  spi-rx-delay-us: true

  interrupts:
    description:
      The DP/KP pin in mode 4x7, or the CH455's INT#. It goes low when a key is
      pressed. Without it the keys are polled.
    maxItems: 1

  vdd-supply: true

  label:
    description: The panel's name. The default is the node's, without the unit address.
    pattern: .

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The level at the start, where 0 is dark. It must not exceed
      max-brightness. The default is the highest allowed, but 4 on the HTM1740.
    maximum: 16

  max-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: A cap on the level, for LEDs or supplies that cannot take the chip's highest.
    minimum: 1
    maximum: 16

  default-message:
    $ref: /schemas/types.yaml#/definitions/string
    description: The text at the start. The panel must have digits or a matrix.
    pattern: "^[\\s\\S]{0,1024}$"

  default-align:
    $ref: /schemas/types.yaml#/definitions/string
    description: Where text goes that is shorter than the panel.
    enum: [ left, right, center ]
    default: left

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Degrees clockwise that the picture is turned. Digits take 0 or 180.
    enum: [ 0, 90, 180, 270 ]
    default: 0

  default-mode:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The scan mode, as grids x segments. Where pins serve as either, the
      default is the mode with the fewest grids that covers the layout.

  refresh-interval-ms:
    # dt-schema gives this one name no type from its unit, yet allows it no direct $ref.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How often the whole chip is rewritten, so that it recovers from a
      brown-out. 0 is never. On a slow bus, the mode is rewritten only if
      this property is given, as that makes some chips blink.
    default: 5000

  retain-state-shutdown:
    type: boolean
    description: The panel stays lit when the system powers off.

  linux,default-trigger:
    $ref: /schemas/types.yaml#/definitions/string
    description: A trigger for the brightness of the whole panel.

  led-pattern:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    description: What that trigger starts with, as for any LED.
    items:
      minItems: 2
      maxItems: 2

  linux,keymap:
    description:
      Rows are the K pins and columns the KS pins. On the HTC1650, TM1650
      and CH455, rows are the four DIG pins and columns the seven key inputs.
    minItems: 1
    maxItems: 192

  poll-interval:
    minimum: 1
    maximum: 60000
    default: 20

  autorepeat: true

  num-digits:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: How many digits a chip has. With digit-order, it must be that list's length.
    minimum: 1
    maximum: 16

  digit-order:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: The line of each digit, left to right. The default is 0, 1, 2 and so on.
    minItems: 1
    maxItems: 16
    uniqueItems: true
    items:
      maximum: 15

  digit-order-hex:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The same, as one hex figure a line, for boot loaders whose overlay
      parameters cannot make a list. It takes the place of digit-order.
    pattern: "^[0-9a-fA-F]{1,16}$"

  segment-order:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: |
      The line of each segment, in one of three orders:
        7:  a to g
        14: the bit order of map_to_14segment.h
        16: those 14, where a and d are the left halves, then the right halves
            of a and d
      One more entry is the decimal point. The two halves of g may be one line,
      and 0xff is a segment that the digits lack. The default is 0 to 7, or 0 to
      6 where there is no line 7.
    minItems: 7
    maxItems: 17
    items:
      oneOf:
        - maximum: 15
        - const: 0xff
    oneOf:
      - maxItems: 8
        minItems: 7
      - maxItems: 17
        minItems: 14

  segment-order-hex:
    $ref: /schemas/types.yaml#/definitions/string
    description: The same, as one hex figure a line. It takes the place of segment-order.
    pattern: "^([0-9a-fA-F]{7,8}|[0-9a-fA-F]{14,17})$"

  common-anode:
    type: boolean
    description: Digits are on the SEG pins and segments on the GRID pins.

  segment-copy:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      For a product that is built in two ways, with the same LEDs on one SEG pin
      or on another. Both pins are then driven alike.
    items:
      - description: the segment that the rest of the description uses
        maximum: 15
      - description: the segment that repeats it, which has no other use
        maximum: 15

  matrix-size:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      The size of a dot matrix, over all chips and before any rotation. Column x
      is grid x and row y is segment y, unless there is matrix-pixels.
    items:
      - description: columns
        minimum: 1
        maximum: 128
      - description: rows
        minimum: 1
        maximum: 128

  matrix-pixels:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    description:
      The LED of each pixel, row by row from the top left. <0xff 0xff> is a
      pixel that is not there.
    minItems: 1
    maxItems: 16384
    items:
      items:
        - description: grid
        - description: segment

  mirrored:
    type: boolean
    description: Left and right of a matrix are swapped, before any rotation.

  digits:
    type: object
    description: The long form, for any wiring at all, and up to 18 digits a chip.
    additionalProperties: false

    properties:
      "#address-cells":
        const: 1

      "#size-cells":
        const: 0

    patternProperties:
      "^digit@[0-9a-f]+$":
        type: object
        additionalProperties: false

        properties:
          reg:
            description: The position, counted from the left.
            maximum: 143

          segments:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description:
              The LED of each segment, in the order of segment-order's entries.
              <0xff 0xff> is a segment that the digit lacks.
            items:
              items:
                - description: grid
                - description: segment
            oneOf:
              - minItems: 7
                maxItems: 7
              - minItems: 14
                maxItems: 14
              - minItems: 16
                maxItems: 16

          decimal-point:
            $ref: /schemas/types.yaml#/definitions/uint32-array
            items:
              - description: grid
              - description: segment

        required:
          - reg
          - segments

    required:
      - "#address-cells"
      - "#size-cells"

  leds:
    type: object
    description:
      Icons. One may share its LED with a decimal point, but not with a segment.
      Text lights those whose function is "colon".
    additionalProperties: false

    properties:
      "#address-cells":
        const: 2

      "#size-cells":
        const: 0

    patternProperties:
      "^led(@[0-9a-f]+,[0-9a-f]+|-[a-z0-9-]+)$":
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description:
              For a colon, 0xff in either cell stands for that of the decimal
              point of the digit on its left.
            items:
              - items:
                  - description: grid
                    oneOf:
                      - maximum: 127
                      - const: 0xff
                  - description: segment
                    oneOf:
                      - maximum: 15
                      - const: 0xff

          after-digit:
            $ref: /schemas/types.yaml#/definitions/uint32
            description:
              For a colon, the number of digits to its left. The default is half
              of them.
            maximum: 144

        required:
          - reg

        if:
          not:
            properties:
              function:
                const: colon
            required:
              - function
        then:
          properties:
            after-digit: false
            reg:
              items:
                - items:
                    - maximum: 127
                    - maximum: 15

    required:
      - "#address-cells"
      - "#size-cells"

required:
  - compatible

dependencies:
  matrix-pixels: [ matrix-size ]
  mirrored: [ matrix-size ]

allOf:
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  # The layout
  - if:
      anyOf:
        - required: [ digit-order ]
        - required: [ digit-order-hex ]
        - required: [ num-digits ]
    then:
      properties:
        digits: false
        matrix-size: false
    else:
      properties:
        common-anode: false
        segment-order: false
        segment-order-hex: false

  - if:
      required:
        - matrix-size
    then:
      properties:
        digits: false
    else:
      properties:
        rotation:
          enum: [ 0, 180 ]

  - if:
      not:
        anyOf:
          - required: [ digit-order ]
          - required: [ digit-order-hex ]
          - required: [ digits ]
          - required: [ matrix-size ]
          - required: [ num-digits ]
    then:
      properties:
        default-align: false
        default-message: false
        rotation: false

  # The bus
  - if:
      required:
        - reg
    then:
      properties:
        clk-gpios: false
        clock-frequency: false
        dio-gpios: false
        stb-gpios: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - fdhisi,fd620
              - hd,hd1668
              - princeton,pt6961
              - tdsemic,htm1668
              - titanmec,tm1616
              - titanmec,tm1618
              - titanmec,tm1620
              - titanmec,tm1628
              - titanmec,tm1629a
              - titanmec,tm1630
              - titanmec,tm1638
              - titanmec,tm1639
              - titanmec,tm1668
    then:
      properties:
        dio-gpios:
          maxItems: 1
      oneOf:
        - required: [ reg ]
        - required: [ clk-gpios, dio-gpios, stb-gpios ]
    else:
      properties:
        spi-3wire: false
        spi-cpha: false
        spi-cpol: false
        spi-lsb-first: false
        spi-max-frequency: false
        spi-rx-delay-us: false
        stb-gpios: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - tdsemic,htm1640
              - titanmec,tm1637
              - titanmec,tm1640
              - titanmec,tm1651
    then:
      required:
        - clk-gpios
        - dio-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - fdhisi,fd655
              - fdhisi,fd6551
              - hitenx,htc1650
              - titanmec,tm1650
              - wch,ch455
    then:
      properties:
        reg:
          const: 0x24
      required:
        - reg

  # What some chips lack
  - if:
      properties:
        compatible:
          contains:
            enum:
              - hitenx,htc1650
              - titanmec,tm1650
      anyOf:
        - required: [ interrupts ]
        - required: [ interrupts-extended ]
    then:
      properties:
        default-mode:
          const: 4x7

  - if:
      properties:
        compatible:
          contains:
            enum:
              - hitenx,htc1650
              - titanmec,tm1650
              - wch,ch455
    then:
      properties:
        default-mode:
          enum: [ 4x7, 4x8 ]
    else:
      properties:
        interrupts: false
        interrupts-extended: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - fdhisi,fd655
              - fdhisi,fd6551
              - tdsemic,htm1640
              - tdsemic,htm1740
              - titanmec,tm1616
              - titanmec,tm1620
              - titanmec,tm1629a
              - titanmec,tm1640
    then:
      properties:
        linux,keymap: false

  - if:
      properties:
        compatible:
          contains:
            const: tdsemic,htm1740
    then:
      properties:
        reg:
          const: 0x42
        default-mode:
          pattern: "^([1-9]|1[0-6])x8$"
      required:
        - reg
    else:
      properties:
        default-brightness:
          maximum: 8
        max-brightness:
          maximum: 8

  - if:
      properties:
        compatible:
          contains:
            const: fdhisi,fd655
    then:
      properties:
        default-brightness:
          maximum: 3
        max-brightness:
          maximum: 3

  # The other chips' modes
  - if:
      properties:
        compatible:
          contains:
            enum:
              - hd,hd1668
              - tdsemic,htm1668
              - titanmec,tm1628
              - titanmec,tm1668
    then:
      properties:
        default-mode:
          enum: [ 4x13, 5x12, 6x11, 7x10 ]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - tdsemic,htm1640
              - titanmec,tm1640
    then:
      properties:
        default-mode:
          const: 16x8

  - if:
      properties:
        compatible:
          contains:
            enum:
              - fdhisi,fd655
              - fdhisi,fd6551
    then:
      properties:
        default-mode:
          const: 5x7

  - if:
      properties:
        compatible:
          contains:
            enum:
              - fdhisi,fd620
              - titanmec,tm1630
    then:
      properties:
        default-mode:
          enum: [ 4x8, 5x7 ]

  - if:
      properties:
        compatible:
          contains:
            const: princeton,pt6961
    then:
      properties:
        default-mode:
          enum: [ 6x12, 7x11 ]

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1618
    then:
      properties:
        default-mode:
          enum: [ 4x8, 5x7, 6x6, 7x5 ]

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1620
    then:
      properties:
        default-mode:
          enum: [ 4x10, 5x9, 6x8 ]

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1637
    then:
      properties:
        clock-frequency:
          maximum: 250000
        default-mode:
          const: 6x8

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1638
    then:
      properties:
        default-mode:
          const: 8x10

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1616
    then:
      properties:
        default-mode:
          const: 4x7

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1629a
    then:
      properties:
        default-mode:
          const: 8x16

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1639
    then:
      properties:
        default-mode:
          const: 8x8

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1651
    then:
      properties:
        clock-frequency:
          maximum: 250000
        default-mode:
          const: 4x7

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>

    // Four digits in the chip's own order, and two keys.
    display {
        compatible = "tdsemic,htm1668";
        clk-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        stb-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
        num-digits = <4>;
        linux,keymap = <MATRIX_KEY(0, 0, KEY_UP)>, <MATRIX_KEY(0, 1, KEY_DOWN)>;
        autorepeat;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    // Common-anode digits with 14 segments, wired right to left.
    display {
        compatible = "tdsemic,htm1640";
        clk-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
        clock-frequency = <200000>;
        common-anode;
        digit-order = <3 2 1 0>;
        segment-order = <0 1 2 3 4 5 6 7 8 9 10 11 12 13 14>;
        default-message = "BOOT";
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    // One matrix on two chips, upside down.
    display {
        compatible = "titanmec,tm1640";
        clk-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>;
        matrix-size = <32 8>;
        rotation = <180>;
        default-align = "center";
    };

  - |
    #include <dt-bindings/interrupt-controller/irq.h>
    #include <dt-bindings/input/input.h>

    // A key that interrupts, and a switched supply.
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@24 {
            compatible = "hitenx,htc1650";
            reg = <0x24>;
            interrupts = <17 IRQ_TYPE_LEVEL_LOW>;
            vdd-supply = <&panel_3v3>;
            label = "front";
            max-brightness = <6>;
            num-digits = <4>;
            linux,keymap = <MATRIX_KEY(3, 6, KEY_POWER)>;
        };
    };

  - |
    #include <dt-bindings/leds/common.h>

    // The long form: two digits that share no pattern, and two icons.
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "fdhisi,fd628", "titanmec,tm1628";
            reg = <0>;
            spi-3wire;
            spi-lsb-first;
            spi-max-frequency = <500000>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <1 0>, <1 1>, <1 2>, <1 3>, <1 4>, <1 5>, <1 6>;
                    decimal-point = <1 7>;
                };

                digit@1 {
                    reg = <1>;
                    segments = <0 6>, <0 5>, <0 4>, <2 0>, <2 1>, <0 1>, <0 0>;
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@2,8 {
                    reg = <2 8>;
                    function = "colon";
                };

                led@2,9 {
                    reg = <2 9>;
                    function = LED_FUNCTION_HEARTBEAT;
                    color = <LED_COLOR_ID_RED>;
                    linux,default-trigger = "heartbeat";
                };
            };
        };
    };
