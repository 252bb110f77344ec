# SPDX-License-Identifier: GPL-2.0-only

obj-m := hdsp.o
hdsp-y := $(addprefix kernel/, main.o number.o part.o \
	$(addprefix interface/, chardev.o sysfs.o) \
	$(addprefix display/, display.o writer.o loan.o scene.o scroll.o selftest.o) \
	$(addprefix text/, text.o decoder.o parser.o escapes.o editor.o message.o layout.o) \
	$(addprefix charset/, charset.o rom.o unicode.o) \
	$(addprefix chip/, chip.o hdsp.o 2416.o) \
	$(addprefix bus/, bus.o wiring.o gpio.o chain.o))
hdsp-$(CONFIG_I2C:m=y) += kernel/bus/expander.o
hdsp-$(CONFIG_LEDS_CLASS:m=y) += kernel/interface/led.o
ccflags-y += -I$(src)/kernel
CFLAGS_kernel/main.o = -DHDSP_VERSION='"$(shell $(CONFIG_SHELL) $(src)/scripts/version)"'

obj-$(HDSP_SIM) += kernel/sim/
obj-$(HDSP_TESTS) += guest/module/

# For compat.h: $(call hdsp-have,header,name,MACRO)
hdsp-have = $(shell grep -qsw $(2) $(srctree)/include/linux/$(1) && echo -DHDSP_HAVE_$(3))
subdir-ccflags-y += $(call hdsp-have,pwm.h,pwm_apply_might_sleep,PWM_APPLY_MIGHT_SLEEP)
subdir-ccflags-y += $(call hdsp-have,hex.h,hex_to_bin,HEX_H)
subdir-ccflags-y += $(call hdsp-have,i2c.h,probe_new,I2C_PROBE_NEW)

hdsp-charset := $(addprefix $(src)/kernel/charset/, \
	tables.awk accents.txt font.txt forms.txt shapes.txt spellings.txt)

quiet_cmd_hdsp_tables = GEN     $@
      cmd_hdsp_tables = LC_ALL=C $(AWK) -f $(hdsp-charset) >$@

$(obj)/kernel/unicode-tables.h: $(hdsp-charset) FORCE
	$(call if_changed,hdsp_tables)

$(obj)/kernel/charset/unicode.o: $(obj)/kernel/unicode-tables.h
CFLAGS_kernel/charset/unicode.o := -I$(obj)/kernel
targets += kernel/unicode-tables.h
