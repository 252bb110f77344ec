// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller on which each byte takes its eight clocks.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "board.h"

#define CHIP_SELECTS	2
#define MAX_HZ		10000000

static u8 sim_spi_byte(struct spi_device *spi, u8 out)
{
	struct sim_expander *chip;
	struct sim_board *board;
	u8 in;

	guard(sim)();
	chip = sim_find_expander(true, spi_get_chipselect(spi, 0), &board);
	if (!chip || board->unplugged)
		return 0xff;

	board->record.count.spi_bytes++;
	in = sim_expander_read(chip);
	sim_expander_write(chip, out);
	sim_settle();

	return in;
}

static int sim_spi_transfer(struct spi_controller *controller, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf;

	for (unsigned int i = 0; i < transfer->len; i++) {
		u8 byte;

		sim_wait(8 * (NSEC_PER_SEC / transfer->speed_hz));
		byte = sim_spi_byte(spi, out ? out[i] : 0);
		if (in)
			in[i] = byte;
	}
	return 0;
}

static void sim_spi_select(struct spi_device *spi, bool high)
{
	struct sim_expander *chip;
	struct sim_board *board;

	guard(sim)();
	chip = sim_find_expander(true, spi_get_chipselect(spi, 0), &board);
	if (chip && high)
		sim_expander_stop(chip);
	sim_settle();
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct spi_controller *controller;

	controller = devm_spi_alloc_host(&pdev->dev, 0);
	if (!controller)
		return -ENOMEM;

	controller->dev.of_node = pdev->dev.of_node;
	controller->bus_num = -1;
	controller->num_chipselect = CHIP_SELECTS;
	controller->min_speed_hz = 1000;
	controller->max_speed_hz = MAX_HZ;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->set_cs = sim_spi_select;
	controller->transfer_one = sim_spi_transfer;

	return devm_spi_register_controller(&pdev->dev, controller);
}

static const struct of_device_id sim_spi_match[] = {
	{ .compatible = "hdsp,sim-spi" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_spi_match);

struct platform_driver sim_spi_driver = {
	.driver = {
		.name = "hdsp-sim-spi",
		.of_match_table = sim_spi_match,
	},
	.probe = sim_spi_probe,
};
