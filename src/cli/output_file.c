#include "output_file.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define DRAFT_SUFFIX ".part-XXXXXX"
#define MOST_DRAFTS  8

static char *volatile drafts[MOST_DRAFTS];

static void remove_drafts(int signal_number)
{
    for (size_t i = 0; i < MOST_DRAFTS; i++) {
        if (drafts[i] != NULL) {
            unlink(drafts[i]);
        }
    }
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void replace_draft(const char *old, char *new)
{
    for (size_t i = 0; i < MOST_DRAFTS; i++) {
        if (drafts[i] == old) {
            drafts[i] = new;
            return;
        }
    }
}

/* A signal that is ignored, or that the command handles itself, stays so. */
static void catch_fatal_signals(void)
{
    static const int fatal[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ};
    for (size_t i = 0; i < sizeof fatal / sizeof fatal[0]; i++) {
        struct sigaction action;
        if (sigaction(fatal[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
            action.sa_handler = remove_drafts;
            sigaction(fatal[i], &action, NULL);
        }
    }
}

static mode_t default_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_draft(output_file *self, mode_t mode)
{
    const size_t size = strlen(self->path) + sizeof DRAFT_SUFFIX;
    char *draft = malloc(size);
    if (draft == NULL) {
        return NULL;
    }
    snprintf(draft, size, "%s" DRAFT_SUFFIX, self->path);
    catch_fatal_signals();
    const int descriptor = mkstemp(draft);
    if (descriptor < 0) {
        free(draft);
        return NULL;
    }
    self->draft = draft;
    replace_draft(NULL, draft);
    fchmod(descriptor, mode);
    return fdopen(descriptor, "wb");
}

static bool blame(const output_file *self, problem *why)
{
    return fail(why, "%s: cannot write: %s", self->name, strerror(errno));
}

bool output_open(output_file *self, const char *path, problem *why)
{
    *self = (output_file){.name = path};
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        self->stream = fopen(path, "wb");
    } else if (!exists || access(path, W_OK) == 0) {
        self->path = exists ? realpath(path, NULL) : strdup(path);
    }
    if (self->path != NULL) {
        self->stream = open_draft(self, exists ? old.st_mode & 0777 : default_mode());
    }
    return self->stream != NULL || blame(self, why);
}

bool output_finish(output_file *self, problem *why)
{
    if (self->stream == NULL) {
        return true;
    }
    bool written = (fflush(self->stream) == 0 && !ferror(self->stream) &&
                    (self->draft == NULL || fsync(fileno(self->stream)) == 0)) ||
                   blame(self, why);
    if (fclose(self->stream) != 0 && written) {
        written = blame(self, why);
    }
    self->stream = NULL;
    return written;
}

static void forget_draft(output_file *self)
{
    replace_draft(self->draft, NULL);
    free(self->draft);
    self->draft = NULL;
}

bool output_keep(output_file *self, problem *why)
{
    if (!output_finish(self, why)) {
        return false;
    }
    if (self->draft != NULL && rename(self->draft, self->path) != 0) {
        return blame(self, why);
    }
    forget_draft(self);
    return true;
}

void output_drop(output_file *self)
{
    if (self->stream != NULL) {
        fclose(self->stream);
    }
    if (self->draft != NULL) {
        unlink(self->draft);
    }
    forget_draft(self);
    free(self->path);
    *self = (output_file){0};
}

bool is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    if (a == NULL || b == NULL) {
        return false;
    }
    if (stat(a, &first) != 0 || stat(b, &second) != 0) {
        return strcmp(a, b) == 0;
    }
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
