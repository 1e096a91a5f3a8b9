#include "endpoints.h"

#include "../host.h"
#include "../text/words.h"

#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static void switch_on(int descriptor, int level, int option)
{
    const int on = 1;
    setsockopt(descriptor, level, option, &on, sizeof on);
}

static endpoint_name name_of(const struct sockaddr_storage *place, socklen_t size)
{
    char host[100] = "?";
    char port[8] = "?";
    getnameinfo((const struct sockaddr *)place, size, host, sizeof host, port, sizeof port,
                NI_NUMERICHOST | NI_NUMERICSERV);
    endpoint_name name;
    snprintf(name.text, sizeof name.text, place->ss_family == AF_INET6 ? "[%s]:%s" : "%s:%s", host,
             port);
    return name;
}

static struct addrinfo *resolve(const char *place, problem *why)
{
    const char *colon = strrchr(place, ':');
    int64_t number = 0;
    if (!parse_integer(colon != NULL ? colon + 1 : place, "the port", 0, UINT16_MAX, &number,
                       why)) {
        return NULL;
    }
    char host[256] = "127.0.0.1";
    char port[8];
    if (colon != NULL && colon != place) {
        const int brackets = place[0] == '[' && colon[-1] == ']';
        snprintf(host, sizeof host, "%.*s", (int)(colon - place) - 2 * brackets, place + brackets);
    }
    snprintf(port, sizeof port, "%u", (unsigned)(uint16_t)number);
    const struct addrinfo wanted = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV};
    struct addrinfo *found = NULL;
    const int error = getaddrinfo(host, port, &wanted, &found);
    if (error != 0) {
        fail(why, "cannot find the host '%s': %s", host, gai_strerror(error));
    }
    return error == 0 ? found : NULL;
}

/* A name such as localhost has both kinds of address, and python-can's socketcand only IPv4. */
static const struct addrinfo *preferred(const struct addrinfo *found)
{
    for (const struct addrinfo *each = found; each != NULL; each = each->ai_next) {
        if (each->ai_family == AF_INET) {
            return each;
        }
    }
    return found;
}

int listen_on(const char *place, endpoint_name *name, problem *why)
{
    struct addrinfo *found = resolve(place, why);
    if (found == NULL) {
        return -1;
    }
    const struct addrinfo *chosen = preferred(found);
    struct sockaddr_storage bound = {0};
    socklen_t size = sizeof bound;
    int listener = socket(chosen->ai_family, SOCK_STREAM, 0);
    if (listener >= 0) {
        switch_on(listener, SOL_SOCKET, SO_REUSEADDR);
    }
    if (listener >= 0 && bind(listener, chosen->ai_addr, chosen->ai_addrlen) == 0 &&
        listen(listener, SOMAXCONN) == 0 && make_nonblocking(listener) &&
        getsockname(listener, (struct sockaddr *)&bound, &size) == 0) {
        *name = name_of(&bound, size);
    } else {
        fail(why, "cannot listen: %s", strerror(errno));
        if (listener >= 0) {
            close(listener);
        }
        listener = -1;
    }
    freeaddrinfo(found);
    return listener;
}

int accept_client(int listener, endpoint_name *name)
{
    struct sockaddr_storage from = {0};
    socklen_t size = sizeof from;
    const int client = accept(listener, (struct sockaddr *)&from, &size);
    if (client >= 0) {
        switch_on(client, IPPROTO_TCP, TCP_NODELAY);
        switch_on(client, SOL_SOCKET, SO_KEEPALIVE);
        *name = name_of(&from, size);
    }
    return client;
}

void acknowledge_at_once(int client)
{
#ifdef TCP_QUICKACK
    switch_on(client, IPPROTO_TCP, TCP_QUICKACK);
#else
    (void)client;
#endif
}
