/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that differs between the supported kernels. Stable kernels take changes
 * from later ones, so Kbuild looks for each feature and no version is tested.
 */
#ifndef HDSP_COMPAT_H
#define HDSP_COMPAT_H

#ifndef HDSP_HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

#ifdef HDSP_HAVE_I2C_PROBE_NEW
#define HDSP_I2C_PROBE probe_new
#else
#define HDSP_I2C_PROBE probe
#endif

/* The set() of a GPIO controller returns int from 6.17 on. */
#define hdsp_gpio_setter(with_result, without)					\
	_Generic(((struct gpio_chip *)NULL)->set,				\
		 int (*)(struct gpio_chip *, unsigned int, int) : (with_result),	\
		 default : (without))

#endif
