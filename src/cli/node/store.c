/*
 * The signature; for each set its node-ID, its name with a NUL, its size and its bytes; a checksum
 * of all that. Sizes and the checksum have four bytes, little-endian.
 */
#include "store.h"

#include "../output_file.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define SIGNATURE      "ioprofile store 1\n"
#define SIGNATURE_SIZE (sizeof SIGNATURE - 1)
#define NUMBER_SIZE    4
#define LARGEST_FILE   (256L * 1024 * 1024)
#define EMPTY_CHECKSUM 2166136261U

/* FNV-1a */
static uint32_t add_to_checksum(uint32_t sum, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        sum = (sum ^ bytes[i]) * 16777619U;
    }
    return sum;
}

static uint32_t number_at(const uint8_t *bytes)
{
    uint32_t number = 0;
    for (unsigned i = NUMBER_SIZE; i-- > 0;) {
        number = number << 8 | bytes[i];
    }
    return number;
}

static bool list_sets(store *self, size_t size)
{
    if (size < SIGNATURE_SIZE + NUMBER_SIZE) {
        return false;
    }
    const uint8_t *at = self->content + SIGNATURE_SIZE;
    const uint8_t *end = self->content + size - NUMBER_SIZE;
    while (at != end && self->set_count < MOST_STORED_SETS) {
        const uint8_t *nul = memchr(at + 1, '\0', (size_t)(end - at - 1));
        if (nul == NULL || end - nul <= NUMBER_SIZE) {
            return false;
        }
        const stored_set set = {(const char *)at + 1, at[0], nul + 1 + NUMBER_SIZE,
                                number_at(nul + 1)};
        if (set.size > (size_t)(end - set.bytes)) {
            return false;
        }
        self->sets[self->set_count++] = set;
        at = set.bytes + set.size;
    }
    return at == end &&
           add_to_checksum(EMPTY_CHECKSUM, self->content, size - NUMBER_SIZE) == number_at(end);
}

static bool read_content(store *self, size_t size, problem *why)
{
    self->content = calloc(size, 1);
    FILE *file = self->content != NULL ? fopen(self->path, "rb") : NULL;
    const bool is_read = (file != NULL && fread(self->content, 1, size, file) == size) ||
                         fail(why, "%s: cannot read: %s", self->path, strerror(errno));
    if (file != NULL) {
        fclose(file);
    }
    return is_read;
}

static bool refuse(const store *self, const char *cause, problem *why)
{
    return fail(why, "%s: %s. It is left as it is; remove it or name another file", self->path,
                cause);
}

bool store_open(store *self, const char *path, problem *why)
{
    static const char foreign[] = "this is not a parameter store of ioprofile, or it is damaged";
    *self = (store){.path = path};
    struct stat file;
    if (stat(path, &file) != 0) {
        return errno == ENOENT || fail(why, "%s: cannot read: %s", path, strerror(errno));
    }
    if (!S_ISREG(file.st_mode)) {
        return fail(why, "%s: a parameter store must be a regular file", path);
    }
    if (file.st_size > LARGEST_FILE) {
        return refuse(self, foreign, why);
    }
    const size_t size = (size_t)file.st_size;
    if (size == 0 || !read_content(self, size, why)) {
        return size == 0;
    }
    if (size < SIGNATURE_SIZE || memcmp(self->content, SIGNATURE, SIGNATURE_SIZE) != 0) {
        return refuse(self, foreign, why);
    }
    return list_sets(self, size) || refuse(self, "the parameter store is damaged", why);
}

void store_close(store *self)
{
    free(self->content);
    *self = (store){0};
}

static const stored_set *set_of_node(const store *self, uint8_t node_id)
{
    for (size_t i = 0; i < self->set_count; i++) {
        if (self->sets[i].node_id == node_id) {
            return &self->sets[i];
        }
    }
    return NULL;
}

static bool is_of_same_kind(const store *self, const stored_set *found, const char *name,
                            problem *why)
{
    if (found == NULL || strcmp(found->name, name) == 0) {
        return true;
    }
    problem cause;
    fail(&cause, "the store holds the parameters of %.80s@%u, not of %.80s", found->name,
         found->node_id, name);
    return refuse(self, cause.text, why);
}

bool store_find(const store *self, bool is_alone, stored_set *wanted, problem *why)
{
    const stored_set *found =
        is_alone && self->set_count == 1 ? self->sets : set_of_node(self, wanted->node_id);
    wanted->bytes = found != NULL ? found->bytes : NULL;
    wanted->size = found != NULL ? found->size : 0;
    return is_of_same_kind(self, found, wanted->name, why);
}

typedef struct writer {
    FILE *out;
    uint32_t checksum;
} writer;

static void put_bytes(writer *self, const void *bytes, size_t size)
{
    self->checksum = add_to_checksum(self->checksum, bytes, size);
    fwrite(bytes, 1, size, self->out);
}

static void put_number(writer *self, uint32_t number)
{
    for (unsigned i = 0; i < NUMBER_SIZE; i++) {
        put_bytes(self, &(uint8_t){(uint8_t)(number >> 8 * i)}, 1);
    }
}

static void put_set(writer *self, const stored_set *set)
{
    put_bytes(self, &set->node_id, 1);
    put_bytes(self, set->name, strlen(set->name) + 1);
    put_number(self, (uint32_t)set->size);
    put_bytes(self, set->bytes, set->size);
}

static void write_with(const store *old, const stored_set *set, FILE *out)
{
    writer file = {out, EMPTY_CHECKSUM};
    put_bytes(&file, SIGNATURE, SIGNATURE_SIZE);
    for (size_t i = 0; i < old->set_count; i++) {
        if (old->sets[i].node_id != set->node_id) {
            put_set(&file, &old->sets[i]);
        }
    }
    put_set(&file, set);
    put_number(&file, file.checksum);
}

/*
 * Commands that share a store take turns, until the descriptor is closed. The lock is the folder's,
 * since the file is replaced. Where there can be none, saving goes ahead.
 */
static int lock_folder_of(const char *path)
{
    char *real_path = realpath(path, NULL);
    char *copy = real_path != NULL ? real_path : strdup(path);
    const int folder = copy != NULL ? open(dirname(copy), O_RDONLY | O_CLOEXEC) : -1;
    free(copy);
    if (folder >= 0) {
        (void)flock(folder, LOCK_EX);
    }
    return folder;
}

bool store_put(const char *path, const stored_set *set, problem *why)
{
    const int lock = lock_folder_of(path);
    store old;
    output_file file = {0};
    bool is_put = store_open(&old, path, why) &&
                  is_of_same_kind(&old, set_of_node(&old, set->node_id), set->name, why) &&
                  output_open(&file, path, why);
    if (is_put) {
        write_with(&old, set, file.stream);
        is_put = output_keep(&file, why);
    }
    output_drop(&file);
    store_close(&old);
    if (lock >= 0) {
        close(lock);
    }
    return is_put;
}
