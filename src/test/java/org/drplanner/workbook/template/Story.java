package org.drplanner.workbook.template;

import java.util.List;
import java.util.Map;
import org.drplanner.model.Problem;

/** What a sample's Start sheet says about it, and the sign of its currency. */
record Story(String organisation, String situation, List<String> thingsToTry, String currency) {
  Story(String organisation, String situation, List<String> thingsToTry) {
    this(organisation, situation, thingsToTry, "$");
  }

  Contents around(Template template, Problem problem, Contents.OwnColumn... ownColumns) {
    return around(template, problem, List.of(ownColumns), Map.of(), List.of());
  }

  Contents around(
      Template template,
      Problem problem,
      List<Contents.OwnColumn> ownColumns,
      Map<String, Contents.CostFormula> costFormulas,
      List<WhatIf> whatIfs) {
    List<String> bullets = thingsToTry.stream().map(thing -> "• " + thing).toList();
    List<Passage> passages =
        List.of(
            new Passage("The situation", situation),
            new Passage(
                "Solve it",
                "Close this workbook, choose it in DRP Planner and press Solve. New Result sheets give"
                    + " the plan and its reasons."),
            new Passage("Then change something, and solve again", String.join("\n", bullets)),
            new Passage(
                "Make your own",
                "Press New from template, and pick \""
                    + template.title()
                    + "\". Its Start sheet has the steps."));
    String subtitle =
        "A sample for DRP Planner. Its organisation and all its numbers are invented.";
    return new Contents(
        template,
        problem,
        new Intro(organisation, subtitle, passages),
        currency,
        ownColumns,
        costFormulas,
        whatIfs);
  }
}
