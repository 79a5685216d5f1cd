package org.drplanner.workbook.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drplanner.analysis.Coverage;
import org.drplanner.analysis.Coverage.EffectCover;
import org.drplanner.analysis.Coverage.FunctionCover;
import org.drplanner.analysis.Recovery.Outcome;
import org.drplanner.model.Valuation;
import org.drplanner.workbook.style.Figure;

/** Says what the plan leaves exposed, and whether each function is back in time. */
public record ExposureWording(Valuation valuation, Coverage coverage, Figures figures) {
  private static final int LARGEST_NAMED = 3;

  String exposed() {
    List<EffectCover> worstFirst =
        coverage.effects().stream()
            .sorted(Comparator.comparing(EffectCover::remaining).reversed())
            .toList();
    List<Integer> bare =
        worstFirst.stream().filter(e -> e.layers().isEmpty()).map(EffectCover::effect).toList();
    String named = Phrases.some(bare, names()::effect);
    List<String> largest =
        worstFirst.stream()
            .filter(each -> each.remaining().signum() > 0)
            .limit(LARGEST_NAMED)
            .map(this::withAmount)
            .toList();
    if (!valuation.isPapersModel() && !largest.isEmpty()) {
      return "The largest %s %s.%s"
          .formatted(
              largest.size() == 1 ? "loss left is" : "losses left are",
              Phrases.joined(largest),
              bare.isEmpty() ? "" : " Nothing chosen covers " + named + ".");
    }
    return bare.isEmpty()
        ? "None of the effects that you listed."
        : "%s%s: %s."
            .formatted(
                Phrases.count(bare.size(), "effect"),
                bare.size() == 1 ? "" : ", the largest first",
                named);
  }

  /** Empty where no function has an MTD to meet. */
  public Optional<String> recovery() {
    List<Integer> missed = functions(Outcome.MISSED);
    int unknown = functions(Outcome.UNKNOWN).size();
    int met = functions(Outcome.MET).size();
    int all = met + missed.size() + unknown;
    if (all == 0) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>();
    String count =
        all == 1
            ? ""
            : Figure.count(missed.size()) + " of " + Phrases.count(all, "function") + ": ";
    if (met == all) {
      sentences.add("Every function that has an MTD is back within it.");
    } else if (missed.isEmpty()) {
      sentences.add("No function is known to miss its MTD.");
    } else {
      sentences.add(
          "The plan misses the MTD of %s%s."
              .formatted(
                  count,
                  Phrases.upTo(LARGEST_NAMED, missed.stream().map(names()::function).toList())));
    }
    if (unknown > 0) {
      sentences.add(
          "For %s the time to a full recovery is not known."
              .formatted(Phrases.count(unknown, "function")));
    }
    return Optional.of(String.join(" ", sentences));
  }

  public Outcome outcome(FunctionCover function) {
    return function
        .recovery()
        .against(valuation.problem().functions().get(function.function()).mtdHours());
  }

  private List<Integer> functions(Outcome outcome) {
    return coverage.functions().stream()
        .filter(each -> outcome(each) == outcome)
        .sorted(Comparator.comparing(FunctionCover::atStake).reversed())
        .map(FunctionCover::function)
        .toList();
  }

  private String withAmount(EffectCover effect) {
    return "%s (%s)"
        .formatted(
            Phrases.quoted(names().effect(effect.effect())), figures.value(effect.remaining()));
  }

  private ItemNames names() {
    return new ItemNames(valuation.problem());
  }
}
