// SPDX-License-Identifier: GPL-2.0-only
/*
 * What has happened on a board: counters, broken rules, writes and edges.
 */
#include <linux/string.h>

#include "net.h"
#include "record.h"

void sim_record_clear(struct sim_record *record, const u8 levels[SIM_NETS])
{
	record->count = (struct sim_counters) { .start_ns = sim_now() };
	record->lit_since = record->count.start_ns;
	memcpy(record->start_levels, levels, sizeof(record->start_levels));
}

/* @was_lit tells whether BL was high up to this edge. */
void sim_record_edge(struct sim_record *record, struct sim_edge edge, bool was_lit)
{
	struct sim_counters *count = &record->count;

	if (was_lit)
		count->lit_ns += edge.time - record->lit_since;
	record->lit_since = edge.time;

	if (!count->edges)
		count->first_edge_ns = edge.time;
	count->last_edge_ns = edge.time;
	if (count->edges < SIM_EDGES)
		record->edges[count->edges] = edge;
	count->edges++;
}

void sim_record_write(struct sim_record *record, struct sim_write write)
{
	struct sim_counters *count = &record->count;

	if (record->last_write != write.time)
		count->cycles++;
	record->last_write = write.time;

	if (count->writes < SIM_WRITES)
		record->writes[count->writes] = write;
	count->writes++;
}

void sim_record_violation(struct sim_record *record, struct sim_violation violation)
{
	if (record->count.violations < SIM_VIOLATIONS)
		record->violations[record->count.violations] = violation;
	record->count.violations++;
}
