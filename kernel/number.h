/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HDSP_NUMBER_H
#define HDSP_NUMBER_H

struct device;

int hdsp_number_get(struct device *dev);
void hdsp_number_put(int number);

#endif
