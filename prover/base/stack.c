#include "base/stack.h"

#ifdef NDEBUG
#define DEEP_STACK ((size_t)256 << 20)
#else
#define DEEP_STACK ((size_t)512 << 20) /* unoptimised and instrumented frames are larger */
#endif

typedef struct {
  void (*work)(void *);
  void *argument;
} Call;

static void *make_call(void *call) {
  ((Call *)call)->work(((Call *)call)->argument);
  return NULL;
}

uintptr_t stack_floor(void) {
  pthread_attr_t attributes;
  void *lowest = NULL;
  size_t size = 0;
  if (pthread_getattr_np(pthread_self(), &attributes))
    return 0;
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  return (uintptr_t)lowest + size / 4; /* room for a bounded walk below the last check */
}

bool stack_start_thread(pthread_t *thread, void *(*work)(void *), void *argument) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes))
    return false;
  bool started = !pthread_attr_setstacksize(&attributes, DEEP_STACK) &&
                 !pthread_create(thread, &attributes, work, argument);
  pthread_attr_destroy(&attributes);
  return started;
}

bool stack_run_deep(void (*work)(void *), void *argument) {
  uintptr_t floor = stack_floor();
  if (floor && (uintptr_t)__builtin_frame_address(0) > floor + DEEP_STACK / 2) {
    work(argument);
    return true;
  }
  pthread_t thread;
  Call call = {work, argument};
  return stack_start_thread(&thread, make_call, &call) && !pthread_join(thread, NULL);
}
