/* Sends one Fortran call to the Node process and applies the reply. shim.ts appends an entry point for
   each routine. A request and its reply have the same layout, which message.ts mirrors: a Header, then
   for each argument a Block followed by its rows * cols elements, padded to 8 bytes. */
#define _GNU_SOURCE
#include <ctype.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))

enum { REQUESTS = 3, REPLIES = 4, LAST_WORDS = 5, CAPACITY = 1 << 24 };
enum { READ = 1, WRITE = 2 };

typedef struct { int bytes, routine, usesArrays, reported, position, unused; char result[16], name[32]; } Header;
typedef struct { int rows, cols, stride, length; } Block;
typedef struct { char *data; size_t size; int access; Block block; } Argument;

/* Weak, because the level 1 BLAS programs have none. */
extern void xerbla_(const char *name, const int *position, size_t length) __attribute__((weak));

static union { Header header; char bytes[CAPACITY]; } message;
static const char *volatile current = "start-up";

static void give_up(int signal) {
  (void)signal;
  _exit(write(LAST_WORDS, current, strlen(current)) < 0 ? 2 : 1);
}

__attribute__((constructor)) static void start(void) {
  signal(SIGTERM, give_up);
  signal(SIGPIPE, give_up);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  fcntl(REQUESTS, F_SETPIPE_SZ, 1 << 20);
  fcntl(REPLIES, F_SETPIPE_SZ, 1 << 20);
}

/* Copies the caller's data into the message (READ) or back (WRITE), and returns the message's size. */
static size_t transfer(const Argument *args, int count, int access) {
  size_t at = sizeof(Header);
  for (const Argument *arg = args; arg < args + count; arg++) {
    size_t column = arg->block.rows * arg->size, stride = arg->block.stride * arg->size;
    size_t end = (at + sizeof(Block) + column * arg->block.cols + 7) / 8 * 8;
    if (end > CAPACITY) abort();
    memcpy(message.bytes + at, &arg->block, sizeof(Block));
    for (int j = 0; (arg->access & access) && j < arg->block.cols; j++) {
      char *packed = message.bytes + at + sizeof(Block) + j * column;
      if (access == READ) memcpy(packed, arg->data + j * stride, column);
      else memcpy(arg->data + j * stride, packed, column);
    }
    at = end;
  }
  return at;
}

static void exchange(size_t bytes) {
  ssize_t moved;
  for (size_t at = 0; at < bytes; at += moved)
    if ((moved = write(REQUESTS, message.bytes + at, bytes - at)) <= 0) give_up(0);
  for (size_t at = 0; at < bytes; at += moved)
    if ((moved = read(REPLIES, message.bytes + at, bytes - at)) <= 0) give_up(0);
}

/* Returns the address of the routine's result. */
static void *forward(int routine, const char *name, int usesArrays, const Argument *args, int count) {
  Header *header = &message.header;
  current = name;
  *header = (Header){.bytes = transfer(args, count, READ), .routine = routine, .usesArrays = usesArrays};
  exchange(header->bytes);
  if (!header->reported) transfer(args, count, WRITE);
  else if (xerbla_) xerbla_(header->name, &header->position, sizeof header->name);
  return header->result;
}
