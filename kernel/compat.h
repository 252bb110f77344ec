/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that differs between the supported kernels. Stable kernels take changes
 * from later ones, so Kbuild looks for each feature and no version is tested.
 */
#ifndef HDSP_COMPAT_H
#define HDSP_COMPAT_H

#ifdef HDSP_HAVE_HEX_H
#include <linux/hex.h>
#endif

#ifndef HDSP_HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

#ifdef HDSP_HAVE_I2C_PROBE_NEW
#define HDSP_I2C_PROBE probe_new
#else
#define HDSP_I2C_PROBE probe
#endif

/* The set() of a GPIO controller returns int from 6.17 on. */
#define hdsp_gpio_setter(chip, with_result, without) \
	__builtin_choose_expr(__same_type((chip).set(NULL, 0, 0), int), with_result, without)

#endif
