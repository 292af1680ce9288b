// What differs between operating systems and processors: threads, sleeping, and which vector instructions may be used.
#pragma once
#include <stddef.h>

// A worker's stack. The default is 8 MB with glibc and 128 kB with musl, so a test on one would not answer for the other.
constexpr size_t STACK_BYTES = 1 << 20;

#ifdef _WIN32
#include <windows.h>

using Thread = HANDLE;

template <void (*Main)(void*)>
bool startThread(Thread& thread, void* argument) {
  thread = CreateThread(nullptr, STACK_BYTES, [](void* p) -> DWORD { return Main(p), 0; }, argument,
                        STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
  return thread != nullptr;
}

inline void joinThread(Thread thread) { WaitForSingleObject(thread, INFINITE), CloseHandle(thread); }
inline void yieldThread() { SwitchToThread(); }

class Monitor {
  SRWLOCK mutex = SRWLOCK_INIT;
  CONDITION_VARIABLE condition = CONDITION_VARIABLE_INIT;

 public:
  void lock() { AcquireSRWLockExclusive(&mutex); }
  void unlock() { ReleaseSRWLockExclusive(&mutex); }
  void wait() { SleepConditionVariableSRW(&condition, &mutex, INFINITE, 0); }
  void wakeAll() { WakeAllConditionVariable(&condition); }
};
#else
#include <pthread.h>
#include <sched.h>
#include <signal.h>

using Thread = pthread_t;

// The thread takes no signals, which are the runtime's business. On Linux it has a name, for profilers.
template <void (*Main)(void*)>
bool startThread(Thread& thread, void* argument) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  const int error = pthread_create(&thread, &attributes, [](void* p) -> void* { return Main(p), nullptr; }, argument);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  pthread_attr_destroy(&attributes);
#ifdef __linux__
  if (error == 0) pthread_setname_np(thread, "linsys");
#endif
  return error == 0;
}

inline void joinThread(Thread thread) { pthread_join(thread, nullptr); }
inline void yieldThread() { sched_yield(); }

class Monitor {
  pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
  pthread_cond_t condition = PTHREAD_COND_INITIALIZER;

 public:
  void lock() { pthread_mutex_lock(&mutex); }
  void unlock() { pthread_mutex_unlock(&mutex); }
  void wait() { pthread_cond_wait(&condition, &mutex); }
  void wakeAll() { pthread_cond_broadcast(&condition); }
};
#endif

// One bit each, in the order of core's list.
enum InstructionSet { AVX512 = 1, AVX2 = 2, NEON = 4 };

#ifdef __aarch64__
inline void relax() { asm volatile("isb"); }
inline int instructionSets() { return NEON; }
#else
#include <cpuid.h>

inline void relax() { asm volatile("pause"); }

// Those that the processor has, and whose registers the operating system saves.
inline int instructionSets() {
  constexpr unsigned FMA_OSXSAVE_AVX = 1 << 12 | 1 << 27 | 1 << 28, HAS_AVX2 = 1 << 5;
  constexpr unsigned AVX512_F_DQ_VL = 1 << 16 | 1 << 17 | 1u << 31, YMM_STATE = 0x06, ZMM_STATE = 0xe6;
  unsigned a, b, c, d, saved;
  if (!__get_cpuid(1, &a, &b, &c, &d) || (c & FMA_OSXSAVE_AVX) != FMA_OSXSAVE_AVX) return 0;
  asm volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  if ((saved & YMM_STATE) != YMM_STATE || !__get_cpuid_count(7, 0, &a, &b, &c, &d) || !(b & HAS_AVX2)) return 0;
  return (saved & ZMM_STATE) == ZMM_STATE && (b & AVX512_F_DQ_VL) == AVX512_F_DQ_VL ? AVX512 | AVX2 : AVX2;
}
#endif
