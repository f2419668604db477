/*
 * The part of the C library that a grammar's scanner may use. It stands in for the standard
 * headers, so that compiling needs clang and lld and no WebAssembly sysroot.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef __WINT_TYPE__ wint_t;

/* web-tree-sitter supplies these when it loads the grammar. */
void *malloc(size_t);
void *calloc(size_t, size_t);
void *realloc(void *, size_t);
void free(void *);
void *memchr(const void *, int, size_t);
int memcmp(const void *, const void *, size_t);
void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *memset(void *, int, size_t);
int strcmp(const char *, const char *);
size_t strlen(const char *);
char *strncat(char *, const char *, size_t);
int strncmp(const char *, const char *, size_t);
char *strncpy(char *, const char *, size_t);
int iswalnum(wint_t);
int iswalpha(wint_t);
int iswblank(wint_t);
int iswdigit(wint_t);
int iswlower(wint_t);
int iswspace(wint_t);
int iswupper(wint_t);
int iswxdigit(wint_t);
wint_t towlower(wint_t);
wint_t towupper(wint_t);

static inline int isascii(int c) { return c >= 0 && c < 128; }
static inline int isalnum(int c) { return isascii(c) && iswalnum(c); }
static inline int isalpha(int c) { return isascii(c) && iswalpha(c); }
static inline int isblank(int c) { return isascii(c) && iswblank(c); }
static inline int isdigit(int c) { return isascii(c) && iswdigit(c); }
static inline int islower(int c) { return isascii(c) && iswlower(c); }
static inline int isspace(int c) { return isascii(c) && iswspace(c); }
static inline int isupper(int c) { return isascii(c) && iswupper(c); }
static inline int isxdigit(int c) { return isascii(c) && iswxdigit(c); }
static inline int isprint(int c) { return c >= ' ' && c <= '~'; }
static inline int ispunct(int c) { return isprint(c) && c != ' ' && !isalnum(c); }
static inline int tolower(int c) { return isupper(c) ? c - 'A' + 'a' : c; }
static inline int toupper(int c) { return islower(c) ? c - 'a' + 'A' : c; }
static inline char *strchr(const char *s, int c) { return memchr(s, c, strlen(s) + 1); }
static inline char *strcpy(char *to, const char *s) { return memcpy(to, s, strlen(s) + 1); }
static inline int abs(int n) { return n < 0 ? -n : n; }

static inline _Noreturn void abort(void) { __builtin_trap(); }
static inline _Noreturn void exit(int status) { __builtin_trap(); }
#define EXIT_FAILURE 1

/* A scanner's debugging output has nowhere to go. */
#define assert(condition) ((void)0)
#define static_assert _Static_assert
#define printf(...) 0
#define fprintf(...) 0
