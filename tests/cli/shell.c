#include "shell.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static char folder[512];
static char *texts[1024];
static size_t text_count;

static size_t visit_files(bool removes)
{
    size_t count = 0;
    DIR *listing = opendir(".");
    for (struct dirent *entry = readdir(listing); entry != NULL; entry = readdir(listing)) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
            count++;
            assert_true(!removes || remove(entry->d_name) == 0);
        }
    }
    closedir(listing);
    return count;
}

size_t file_count(void)
{
    return visit_files(false);
}

int shell_enter(void **state)
{
    (void)state;
    const char *parent = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/ioprofile-XXXXXX", parent != NULL ? parent : "/tmp");
    return mkdtemp(folder) != NULL ? chdir(folder) : -1;
}

int shell_leave(void **state)
{
    (void)state;
    while (text_count > 0) {
        free(texts[--text_count]);
    }
    visit_files(true);
    return rmdir(folder);
}

static const char *take_text(FILE *file)
{
    assert_int_equal(fseek(file, 0, SEEK_END), 0);
    const size_t size = (size_t)ftell(file);
    rewind(file);
    assert_true(text_count < COUNT(texts));
    char *text = texts[text_count++] = calloc(size + 1, 1);
    assert_int_equal(fread(text, 1, size, file), size);
    fclose(file);
    return text;
}

const char *read_file(const char *name)
{
    FILE *file = fopen(name, "rb");
    return file != NULL ? take_text(file) : NULL;
}

void write_bytes(const char *name, const void *bytes, size_t size)
{
    FILE *file = fopen(name, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
}

void write_file(const char *name, const char *text)
{
    write_bytes(name, text, strlen(text));
}

void become_command(FILE *const *streams, const char *const *arguments)
{
    char *words[64] = {strdup(IOP_COMMAND)};
    for (size_t i = 0; arguments[i] != NULL && i + 2 < COUNT(words); i++) {
        words[i + 1] = strdup(arguments[i]);
    }
    for (int descriptor = 0; descriptor < 3; descriptor++) {
        dup2(fileno(streams[descriptor]), descriptor);
    }
    execv(IOP_COMMAND, words);
    _exit(127);
}

finished shell_run(const char *input, const char *const *arguments)
{
    FILE *const streams[] = {tmpfile(), tmpfile(), tmpfile()};
    fputs(input, streams[0]);
    rewind(streams[0]);
    const pid_t child = fork();
    if (child == 0) {
        become_command(streams, arguments);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    fclose(streams[0]);
    return (finished){WIFEXITED(status) ? WEXITSTATUS(status) : -1, take_text(streams[1]),
                      take_text(streams[2])};
}

size_t count_of(const char *text, const char *part)
{
    size_t count = 0;
    for (text = strstr(text, part); text != NULL; text = strstr(text + 1, part)) {
        count++;
    }
    return count;
}

void assert_contains_at(const char *file, int line, const char *text, const char *part)
{
    if (text == NULL || strstr(text, part) == NULL) {
        print_error("no '%s' in:\n%.900s\n", part, text != NULL ? text : "(no file)");
        _fail(file, line);
    }
}

void assert_refused_at(const char *file, int line, finished run, int status, const char *part)
{
    assert_contains_at(file, line, run.err, part);
    _assert_int_equal((unsigned)run.status, (unsigned)status, file, line);
}

void assert_prints_at(const char *file, int line, finished run, const char *text)
{
    _assert_string_equal(run.err, "", file, line);
    _assert_string_equal(run.out, text, file, line);
    _assert_int_equal((unsigned)run.status, 0, file, line);
}
