package org.drplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.drplanner.solver.Deadline;
import org.junit.jupiter.api.Test;

class SchedulingTest {
  @Test
  void resultsKeepTheOrderOfTheirTasks() {
    CompletableFuture<Integer> second = new CompletableFuture<>();
    try (Workers workers = new Workers(2)) {
      List<Integer> results =
          workers.map(
              List.of(1, 2),
              Deadline.NONE,
              (item, time) -> {
                if (item == 2) {
                  second.complete(item);
                }
                return item * 10 + second.join();
              });

      assertThat(results).containsExactly(12, 22);
    }
  }

  @Test
  void aFaultInOneTaskReachesTheCallerAndStopsTheOthers() {
    CompletableFuture<Deadline> other = new CompletableFuture<>();
    try (Workers workers = new Workers(2)) {
      assertThatThrownBy(
              () ->
                  workers.map(
                      List.of(1, 2),
                      Deadline.NONE,
                      (item, time) -> {
                        if (item == 1) {
                          other.join();
                          throw new IllegalStateException("broken");
                        }
                        return other.complete(time);
                      }))
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("broken");
    }

    assertThat(other.join().passed()).isTrue();
  }
}
