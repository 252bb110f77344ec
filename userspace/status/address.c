// SPDX-License-Identifier: GPL-2.0-only
/*
 * The machine's address: the one on the default route. Without such a route, that
 * of a real network port will do. A tunnel's comes last, since whoever reads the
 * display is on the local network. One that is link-local, or on a bridge that only
 * containers use, reaches nobody.
 */
#include <arpa/inet.h>
#include <glob.h>
#include <ifaddrs.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <net/route.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/memory.h"
#include "status/status.h"

#define IPV4_LINK_LOCAL	0xa9fe0000
#define NO_METRIC	0x100000000LL

/* From worst to best */
enum reach {
	REACH_NOBODY,
	REACH_TUNNEL,
	REACH_VIRTUAL,
	REACH_PORT,
	REACH_ROUTE,
	REACH_GATEWAY,	/* on the default route, and in the network of its gateway */
};

/**
 * struct candidate - an address, and how good it is
 * @reach: what is known to lead to it
 * @ipv4: it is short enough to be copied from a display
 * @metric: that of its default route; the lowest is the one in use
 */
struct candidate {
	enum reach reach;
	bool ipv4;
	long long metric;
};

/* Return the lowest metric of an interface's default routes, and for IPv4 its gateway. */
static long long address_route(const char *interface, bool ipv4, unsigned int *gateway)
{
	FILE *file = fopen(ipv4 ? "/proc/net/route" : "/proc/net/ipv6_route", "re");
	long long best = NO_METRIC;
	char line[256], name[IF_NAMESIZE + 1];

	while (file && fgets(line, sizeof(line), file)) {
		unsigned int via = 0, flags, metric, prefix;
		bool read = ipv4 ? sscanf(line, "%16s %*x %x %x %*d %*d %u %x", name, &via, &flags,
					  &metric, &prefix) == 5 :
				   sscanf(line, "%*s %x %*s %*x %*s %x %*x %*x %x %16s", &prefix,
					  &metric, &flags, name) == 4;

		if (read && !prefix && !(flags & RTF_REJECT) && !strcmp(name, interface) &&
		    metric < best) {
			best = metric;
			*gateway = via;
		}
	}
	if (file)
		fclose(file);
	return best;
}

/* A bridge with a hardware port in it leads outside. Any other is for containers. */
static enum reach address_interface(const char *interface)
{
	char *folder = format_text("/sys/class/net/%s", interface);
	char *ports = format_text("%s/{,lower_*/}device", folder);
	glob_t found = { 0 };
	enum reach reach;

	if (!glob(ports, GLOB_BRACE, NULL, &found))
		reach = REACH_PORT;
	else if (file_exists(folder, "bridge"))
		reach = REACH_NOBODY;
	else
		reach = REACH_VIRTUAL;

	globfree(&found);
	free(ports);
	free(folder);

	return reach;
}

/*
 * WireGuard, PPP and TUN are point-to-point, and TAP is told by a file. Any other virtual
 * interface gives itself away by an IPv4 default route that needs no gateway.
 */
static bool address_is_tunnel(const char *interface, unsigned int flags, bool needs_no_gateway)
{
	char *folder = format_text("/sys/class/net/%s", interface);
	bool tunnel = flags & IFF_POINTOPOINT || file_exists(folder, "tun_flags") ||
		      (needs_no_gateway && address_interface(interface) == REACH_VIRTUAL);

	free(folder);
	return tunnel;
}

static bool address_is_local(const struct sockaddr *address)
{
	const struct in6_addr *v6 = &((const struct sockaddr_in6 *)address)->sin6_addr;
	in_addr_t v4 = ntohl(((const struct sockaddr_in *)address)->sin_addr.s_addr);

	if (address->sa_family == AF_INET)
		return v4 >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET ||
		       (v4 & IN_CLASSB_NET) == IPV4_LINK_LOCAL;
	return IN6_IS_ADDR_LOOPBACK(v6) || IN6_IS_ADDR_LINKLOCAL(v6);
}

static in_addr_t address_ipv4(const struct sockaddr *address)
{
	return ((const struct sockaddr_in *)address)->sin_addr.s_addr;
}

static struct candidate address_judge(const struct ifaddrs *entry)
{
	struct candidate candidate = { .ipv4 = entry->ifa_addr->sa_family == AF_INET };
	char interface[IF_NAMESIZE];
	unsigned int gateway = 0;
	bool routed;

	if (!(entry->ifa_flags & IFF_RUNNING) || address_is_local(entry->ifa_addr))
		return candidate;

	/* A second address may be listed as eth0:1. */
	snprintf(interface, sizeof(interface), "%.*s", (int)strcspn(entry->ifa_name, ":"),
		 entry->ifa_name);
	candidate.metric = address_route(interface, candidate.ipv4, &gateway);
	routed = candidate.metric != NO_METRIC;
	if (address_is_tunnel(interface, entry->ifa_flags, routed && candidate.ipv4 && !gateway))
		candidate.reach = REACH_TUNNEL;
	else if (!routed)
		candidate.reach = address_interface(interface);
	else if (candidate.ipv4 && entry->ifa_netmask &&
		 !((address_ipv4(entry->ifa_addr) ^ gateway) & address_ipv4(entry->ifa_netmask)))
		candidate.reach = REACH_GATEWAY;
	else
		candidate.reach = REACH_ROUTE;

	return candidate;
}

static bool address_is_better(const struct candidate *new, const struct candidate *best)
{
	bool both_routed = new->reach >= REACH_ROUTE && best->reach >= REACH_ROUTE;

	if (!new->reach)
		return false;
	if (!both_routed && new->reach != best->reach)
		return new->reach > best->reach;

	if (new->ipv4 != best->ipv4)
		return new->ipv4;
	return new->metric != best->metric ? new->metric < best->metric : new->reach > best->reach;
}

char *address_find(void)
{
	struct candidate best = { 0 };
	char text[INET6_ADDRSTRLEN];
	struct ifaddrs *all;

	if (getifaddrs(&all))
		return NULL;

	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next) {
		const struct sockaddr_in6 *v6 = (const struct sockaddr_in6 *)entry->ifa_addr;
		const struct sockaddr_in *v4 = (const struct sockaddr_in *)entry->ifa_addr;
		struct candidate candidate;

		if (!v4 || (v4->sin_family != AF_INET && v4->sin_family != AF_INET6))
			continue;

		candidate = address_judge(entry);
		if (address_is_better(&candidate, &best)) {
			best = candidate;
			inet_ntop(v4->sin_family, best.ipv4 ? (const void *)&v4->sin_addr :
							      (const void *)&v6->sin6_addr,
				  text, sizeof(text));
		}
	}
	freeifaddrs(all);

	return best.reach ? copy_text(text) : NULL;
}

int address_watch(void)
{
	struct sockaddr_nl groups = {
		.nl_family = AF_NETLINK,
		.nl_groups = RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV4_ROUTE |
			     RTMGRP_IPV6_IFADDR | RTMGRP_IPV6_ROUTE,
	};
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_ROUTE);

	if (fd >= 0 && bind(fd, (struct sockaddr *)&groups, sizeof(groups))) {
		close(fd);
		fd = -1;
	}
	return fd;
}
