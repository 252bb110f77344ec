// SPDX-License-Identifier: GPL-2.0-only
/*
 * What has happened on a board: counters, broken rules, writes and edges.
 */
#include <linux/bitfield.h>
#include <linux/minmax.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "board.h"

static bool sim_record_lit(const struct sim_board *board)
{
	return board->modules[0].pins & BIT(SIM_BL);
}

void sim_record_clear(struct sim_board *board)
{
	struct sim_record *record = &board->record;

	record->count = (struct sim_counters) { .start_ns = sim_now() };
	record->lit_since = record->count.start_ns;
	memcpy(record->start_levels, board->levels, sizeof(record->start_levels));
}

/* Called before the modules see the edge. */
void sim_record_edge(struct sim_board *board, unsigned int net, bool level, u64 now)
{
	struct sim_record *record = &board->record;
	struct sim_counters *count = &record->count;

	if (sim_record_lit(board))
		count->lit_ns += now - record->lit_since;
	record->lit_since = now;

	if (!count->edges)
		count->first_edge_ns = now;
	count->last_edge_ns = now;
	if (count->edges < SIM_EDGES)
		record->edges[count->edges] = (struct sim_edge) { now, net, level };
	count->edges++;
}

void sim_record_write(struct sim_module *module, u32 pins, u64 now)
{
	struct sim_board *board = module->board;
	struct sim_counters *count = &board->record.count;

	if (board->last_write != now)
		count->cycles++;
	board->last_write = now;

	if (count->writes < SIM_WRITES)
		board->record.writes[count->writes] =
			(struct sim_write) { now, module->index, pins };
	count->writes++;
}

static void sim_record_violation(struct sim_module *module, struct sim_violation violation)
{
	struct sim_record *record = &module->board->record;

	violation.module = module->index;
	if (record->count.violations < SIM_VIOLATIONS)
		record->violations[record->count.violations] = violation;
	record->count.violations++;
}

void sim_broken(struct sim_module *module, const char *rule, u64 now)
{
	sim_record_violation(module, (struct sim_violation) { .time = now, .rule = rule });
}

/* The rule is broken unless @ns have passed. */
void sim_require(struct sim_module *module, const char *rule, u64 since, u64 now, u64 ns)
{
	if (sim_sooner(since, now, ns))
		sim_record_violation(module, (struct sim_violation) {
			.time = now, .rule = rule, .took = now - since, .needs = ns });
}

void sim_show_counters(struct seq_file *file, struct sim_board *board)
{
	const struct sim_counters *count = &board->record.count;
	u64 now = sim_now();

	seq_printf(file, "violations %llu\n", count->violations);
	seq_printf(file, "cycles %llu\n", count->cycles);
	seq_printf(file, "writes %llu\n", count->writes);
	seq_printf(file, "reads %llu\n", count->reads);
	seq_printf(file, "resets %llu\n", count->resets);
	seq_printf(file, "edges %llu\n", count->edges);
	seq_printf(file, "idle_sets %llu\n", count->idle_sets);
	seq_printf(file, "udc_changes_in_view %llu\n", count->udc_changes_in_view);
	seq_printf(file, "i2c_transfers %llu\n", count->i2c_transfers);
	seq_printf(file, "i2c_bytes %llu\n", count->i2c_bytes);
	seq_printf(file, "spi_bytes %llu\n", count->spi_bytes);
	seq_printf(file, "busy_ns %llu\n", count->last_edge_ns - count->first_edge_ns);
	seq_printf(file, "lit_ns %llu\n",
		   count->lit_ns + (sim_record_lit(board) ? now - board->record.lit_since : 0));
	seq_printf(file, "elapsed_ns %llu\n", now - count->start_ns);
}

void sim_show_violations(struct seq_file *file, struct sim_board *board)
{
	const struct sim_record *record = &board->record;

	for (unsigned int i = 0; i < min_t(u64, record->count.violations, SIM_VIOLATIONS); i++) {
		const struct sim_violation *violation = &record->violations[i];

		seq_printf(file, "%s at %llu ns on module %u", violation->rule,
			   violation->time - record->count.start_ns, violation->module);
		if (violation->needs)
			seq_printf(file, ": %llu ns, needs %llu",
				   violation->took, violation->needs);
		seq_putc(file, '\n');
	}
}

void sim_show_writes(struct seq_file *file, struct sim_board *board)
{
	const struct sim_record *record = &board->record;

	for (unsigned int i = 0; i < min_t(u64, record->count.writes, SIM_WRITES); i++) {
		const struct sim_write *write = &record->writes[i];
		unsigned long address = FIELD_GET(SIM_ADDRESS, write->pins);

		seq_printf(file, "%llu %u %s%02lx %02lx\n", write->time - record->count.start_ns,
			   write->module,
			   sim_low(write->pins, BIT(SIM_FL)) ? "fl" :
			   sim_low(write->pins, BIT(SIM_CU)) ? "cu" : "",
			   board->part->model->digits == 4 ? address & 3 : address,
			   FIELD_GET(SIM_DATA, write->pins));
	}
}

static void sim_show_wires(struct seq_file *file, struct sim_board *board)
{
	for (unsigned int pin = 0; pin < SIM_PINS; pin++) {
		for (unsigned int i = 0; i < board->count; i++) {
			int net = sim_board_net(board, i, pin);

			if (net < 0 || (i && net == sim_board_net(board, 0, pin)))
				continue;

			seq_printf(file, "$var wire 1 n%d %s", net, sim_pin_names[pin]);
			if (sim_board_net(board, board->count - 1, pin) !=
			    sim_board_net(board, 0, pin))
				seq_printf(file, "_%u", i);
			seq_puts(file, " $end\n");
		}
	}
}

/* A value change dump, as in IEEE 1364 */
void sim_show_trace(struct seq_file *file, struct sim_board *board)
{
	const struct sim_record *record = &board->record;
	/* Viewers make a sample of each nanosecond, so the wait at the start is left out. */
	u64 origin = record->count.first_edge_ns - 100, time = 0;

	seq_puts(file, "$timescale 1 ns $end\n$scope module board $end\n");
	sim_show_wires(file, board);
	seq_puts(file, "$upscope $end\n$enddefinitions $end\n#0\n");
	for (unsigned int i = 0; i < board->wired_count; i++)
		seq_printf(file, "%dn%u\n", record->start_levels[board->wired[i]], board->wired[i]);

	for (unsigned int i = 0; i < min_t(u64, record->count.edges, SIM_EDGES); i++) {
		const struct sim_edge *edge = &record->edges[i];

		if (edge->time - origin != time) {
			time = edge->time - origin;
			seq_printf(file, "#%llu\n", time);
		}
		seq_printf(file, "%dn%u\n", edge->level, edge->net);
	}
	seq_printf(file, "#%llu\n", time + 100);
}
