// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter on which each byte takes its nine clocks. Every adapter
 * reaches the expanders of every board.
 */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "board.h"

#define BYTE_CLOCKS	9

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 hz;
	u32 hidden_limit;
};

/* One byte on the wire; at -1, the address. A byte that is refused has no effect. */
static int sim_i2c_byte(struct i2c_msg *msg, int index, bool first)
{
	struct sim_expander *chip;
	struct sim_board *board;

	guard(sim)();
	chip = sim_find_expander(false, msg->addr, &board);
	if (!chip)
		return -ENXIO;

	board->record.count.i2c_bytes++;
	board->record.count.i2c_transfers += first;
	if (board->unplugged || (board->nak_in && !--board->nak_in)) {
		board->unplugged |= board->nak_unplugs;
		return index < 0 ? -ENXIO : -EREMOTEIO;
	}

	if (board->times_out && !(msg->flags & I2C_M_RD) && msg->len > 1) {
		board->times_out = false;
		return -ETIMEDOUT;
	}

	if (index < 0)
		sim_expander_stop(chip);
	else if (msg->flags & I2C_M_RD)
		msg->buf[index] = sim_expander_read(chip);
	else
		sim_expander_write(chip, msg->buf[index]);
	sim_settle();

	return 0;
}

/* A transfer of so many bytes, addresses included, has ended. */
static void sim_i2c_stop(const struct i2c_msg *last, unsigned int bytes)
{
	struct sim_counters *count;
	struct sim_board *board;

	guard(sim)();
	if (!sim_find_expander(false, last->addr, &board))
		return;

	count = &board->record.count;
	count->i2c_longest = max_t(u64, count->i2c_longest, bytes);
	count->i2c_stops_in_cycle += sim_board_in_cycle(board);
	if (!(last->flags & I2C_M_RD) && board->dip_in && !--board->dip_in)
		sim_board_dip(board, board->dip);
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	unsigned int bytes = 0;
	int ret = 0;

	if (i2c->hidden_limit && msgs[0].len > i2c->hidden_limit)
		return -EINVAL;

	for (int i = 0; i < count && !ret; i++) {
		for (int index = -1; index < msgs[i].len && !ret; index++) {
			sim_wait(BYTE_CLOCKS * (NSEC_PER_SEC / i2c->hz));
			ret = sim_i2c_byte(&msgs[i], index, !bytes++);
		}
	}

	/* A real adapter sleeps, and lets others run. */
	usleep_range(5, 6);
	sim_i2c_stop(&msgs[count - 1], bytes);

	return ret ?: count;
}

static int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	bool read = read_write == I2C_SMBUS_READ;
	struct i2c_msg msgs[] = {
		{ .addr = address, .buf = bytes, .len = 1 },
		{ .addr = address, .buf = bytes + 1, .flags = I2C_M_RD },
	};
	unsigned int length;
	int ret;

	if (size == I2C_SMBUS_BYTE && read) {
		msgs[1].len = 1;
		ret = sim_i2c_transfer(adapter, &msgs[1], 1);
		data->byte = bytes[1];
		return min(ret, 0);
	}

	if (size == I2C_SMBUS_BYTE_DATA) {
		length = 1;
		bytes[1] = data->byte;
	} else if (size == I2C_SMBUS_WORD_DATA) {
		length = 2;
		bytes[1] = data->word;
		bytes[2] = data->word >> 8;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && !read &&
		   i2c->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		length = data->block[0];
		memcpy(bytes + 1, data->block + 1, length);
	} else {
		return -EOPNOTSUPP;
	}

	msgs[read].len += length;
	ret = sim_i2c_transfer(adapter, msgs, 1 + read);
	if (ret < 0)
		return ret;

	if (read && length == 1)
		data->byte = bytes[1];
	else if (read)
		data->word = bytes[1] | bytes[2] << 8;
	return 0;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);

	return i2c->functionality;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_i2c_functionality,
};

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_i2c *i2c;
	u32 max_write = 0;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->hz = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(dev, "clock-frequency", &i2c->hz);
	if (i2c->hz < 1000)
		return dev_err_probe(dev, -EINVAL, "clock-frequency: expected at least 1000\n");

	device_property_read_u32(dev, "max-write-length", &max_write);
	i2c->quirks.max_write_len = max_write;
	device_property_read_u32(dev, "hidden-write-length", &i2c->hidden_limit);

	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (device_property_read_bool(dev, "smbus-only")) {
		i2c->adapter.algo = &sim_smbus_algorithm;
		i2c->functionality = I2C_FUNC_SMBUS_READ_BYTE | I2C_FUNC_SMBUS_BYTE_DATA |
				     I2C_FUNC_SMBUS_WORD_DATA;
		if (!device_property_read_bool(dev, "no-block-writes"))
			i2c->functionality |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	}

	strscpy(i2c->adapter.name, dev_name(dev), sizeof(i2c->adapter.name));
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.quirks = &i2c->quirks;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	i2c_set_adapdata(&i2c->adapter, i2c);

	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

static const struct of_device_id sim_i2c_match[] = {
	{ .compatible = "hdsp,sim-i2c" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_i2c_match);

struct platform_driver sim_i2c_driver = {
	.driver = {
		.name = "hdsp-sim-i2c",
		.of_match_table = sim_i2c_match,
	},
	.probe = sim_i2c_probe,
};
