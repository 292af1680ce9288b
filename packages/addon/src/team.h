// The threads of one JavaScript thread's kernel calls. A call is cut into pieces, which any thread may claim: the
// caller from the front and the workers from the back. So a worker that is asleep or missing only takes no share.
#pragma once
#include <stdlib.h>

#include "call.h"
#include "system.h"

// Scratch space that starts on a cache line. Its pages cost nothing until they are touched.
class Scratch {
  void* memory = nullptr;

 public:
  bool allocate() { return (memory = malloc(SCRATCH_BYTES + 64)) != nullptr; }
  void release() { free(memory); }
  void* get() const { return reinterpret_cast<void*>((reinterpret_cast<uintptr_t>(memory) + 63) & ~uintptr_t(63)); }
};

class Team {
 public:
  void run(const Call& call, int count, Piece function, const void* argument) {
    hire(call.threads - 1);
    piece = function, job = argument;
    __atomic_store_n(&unfinished, count, __ATOMIC_RELAXED);
    __atomic_store_n(&open, uint64_t(call.threads - 1) << 32 | uint64_t(count) << 16, __ATOMIC_SEQ_CST);
    if (__atomic_load_n(&sleepers, __ATOMIC_SEQ_CST) > 0) wake();
    while (claim(0, call.scratch)) {
    }
    for (int spins = 0; __atomic_load_n(&unfinished, __ATOMIC_ACQUIRE) > 0; spins++) pause(spins);
  }

  void dismiss() {
    __atomic_store_n(&closing, true, __ATOMIC_SEQ_CST);
    wake();
    for (int k = 0; k < hired; k++) joinThread(workers[k].thread), workers[k].scratch.release();
  }

  // How many pieces the workers have done.
  uint32_t helped() const { return __atomic_load_n(&shared, __ATOMIC_RELAXED); }

 private:
  // Waking a thread is slow, so a worker polls for about a millisecond, a job's longest serial step, before it sleeps.
  static constexpr int POLLS = 1 << 15;

  struct Worker {
    Team* team;
    int number;
    Thread thread;
    Scratch scratch;
  };

  // How many workers may take part, then 16 bits each for the end and the first of the pieces that are not claimed.
  uint64_t open = 0;
  int unfinished = 0, sleepers = 0, hired = 0;
  uint32_t shared = 0;
  bool closing = false, refused = false;
  Piece piece = nullptr;
  const void* job = nullptr;
  Monitor monitor;
  Worker workers[MOST_THREADS];

  static bool offers(uint64_t state, int number) { return int(state >> 32) >= number && uint16_t(state) < uint16_t(state >> 16); }

  // Now and then another thread gets the core, in case there are more threads than cores.
  static void pause(int spins) { spins % 256 == 255 ? yieldThread() : relax(); }

  void wake() { monitor.lock(), monitor.wakeAll(), monitor.unlock(); }

  // Does one piece, if one is open to this thread. The job cannot change while it has an unfinished piece.
  bool claim(int number, void* scratch) {
    uint64_t state = __atomic_load_n(&open, __ATOMIC_RELAXED);
    while (offers(state, number)) {
      const uint64_t next = number == 0 ? state + 1 : state - (1 << 16);
      if (!__atomic_compare_exchange_n(&open, &state, next, true, __ATOMIC_ACQUIRE, __ATOMIC_RELAXED)) continue;
      piece(job, number == 0 ? uint16_t(state) : uint16_t(next >> 16), scratch);
      if (number > 0) __atomic_fetch_add(&shared, 1, __ATOMIC_RELAXED);
      __atomic_fetch_sub(&unfinished, 1, __ATOMIC_RELEASE);
      return true;
    }
    return false;
  }

  static void serve(void* argument) {
    const Worker& self = *static_cast<Worker*>(argument);
    Team& team = *self.team;
    const auto closing = [&] { return __atomic_load_n(&team.closing, __ATOMIC_SEQ_CST); };
    for (int spins = 0; !closing(); spins++) {
      if (team.claim(self.number, self.scratch.get())) spins = 0;
      pause(spins);
      if (spins < POLLS) continue;
      team.monitor.lock();
      __atomic_fetch_add(&team.sleepers, 1, __ATOMIC_SEQ_CST);
      // A job may be over before this thread has woken, so any call to wake starts the polling again.
      if (!closing() && !offers(__atomic_load_n(&team.open, __ATOMIC_SEQ_CST), self.number)) team.monitor.wait();
      __atomic_fetch_sub(&team.sleepers, 1, __ATOMIC_SEQ_CST);
      team.monitor.unlock();
      spins = 0;
    }
  }

  void hire(int count) {
    while (hired < count && !refused) {
      Worker& worker = workers[hired];
      worker.team = this, worker.number = hired + 1;
      refused = !worker.scratch.allocate() || !startThread<serve>(worker.thread, &worker);
      if (refused) worker.scratch.release();
      else hired++;
    }
  }
};
