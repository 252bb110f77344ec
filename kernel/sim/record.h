/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_RECORD_H
#define SIM_RECORD_H

#include <linux/types.h>

#include "net.h"

struct seq_file;
struct sim_board;
struct sim_module;

#define SIM_VIOLATIONS	64
#define SIM_WRITES	4096
#define SIM_EDGES	16384

struct sim_violation {
	u64 time;
	const char *rule;
	unsigned int module;
	u64 took;
	u64 needs;
};

struct sim_write {
	u64 time;
	u8 module;
	u32 pins;
};

struct sim_edge {
	u64 time;
	u16 net;
	bool level;
};

/* Described in Documentation/simulator.md */
struct sim_counters {
	u64 violations;
	u64 writes;
	u64 cycles;
	u64 reads;
	u64 resets;
	u64 edges;
	u64 idle_sets;
	u64 udc_changes_in_view;
	u64 i2c_transfers;
	u64 i2c_bytes;
	u64 spi_bytes;
	u64 lit_ns;
	u64 start_ns;
	u64 first_edge_ns;
	u64 last_edge_ns;
};

/* Each list keeps its first entries, up to its size. */
struct sim_record {
	struct sim_counters count;
	u64 lit_since;
	struct sim_violation violations[SIM_VIOLATIONS];
	struct sim_write writes[SIM_WRITES];
	struct sim_edge edges[SIM_EDGES];
	u8 start_levels[SIM_NETS];
};

void sim_record_clear(struct sim_board *board);
void sim_record_edge(struct sim_board *board, unsigned int net, bool level, u64 now);
void sim_record_write(struct sim_module *module, u32 pins, u64 now);
void sim_broken(struct sim_module *module, const char *rule, u64 now);
void sim_require(struct sim_module *module, const char *rule, u64 since, u64 now, u64 ns);

void sim_show_counters(struct seq_file *file, struct sim_board *board);
void sim_show_violations(struct seq_file *file, struct sim_board *board);
void sim_show_writes(struct seq_file *file, struct sim_board *board);
void sim_show_trace(struct seq_file *file, struct sim_board *board);

#endif
