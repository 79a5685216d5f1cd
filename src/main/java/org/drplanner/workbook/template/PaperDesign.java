package org.drplanner.workbook.template;

import java.math.BigDecimal;
import java.util.List;
import org.drplanner.model.Settings;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;

/**
 * The paper's model. Other programs fill this template in by address, so no cell of it may move.
 */
final class PaperDesign extends Design {
  @Override
  int version() {
    return Format.PAPER;
  }

  @Override
  Settings defaults() {
    return Settings.of(null, BigDecimal.ZERO);
  }

  @Override
  String subtitle() {
    return "Say what can go wrong and how you could recover. You get the best disaster recovery plan"
        + " that your budget allows, with the reasons.";
  }

  @Override
  List<Passage> steps() {
    return List.of(
        new Passage(
            "1. Fill in the lists",
            "Type the Budget, then one item a row on each list. Dark headers need a value, and"
                + " pale ones may stay blank. Add columns of your own, such as Owner."),
        Passage.SYNC.asStep(2),
        new Passage(
            "3. Fill in matrices B to E",
            "Type percentages in B and C, an X in D, and amounts in E. Leave a cell blank where"
                + " its row and column have nothing to do with each other."),
        Passage.SOLVE.asStep(4),
        new Passage(
            "How the plan is chosen",
            "An effect is worth its likelihood times the importance of what it stops. An X counts"
                + " as total cover, and the plan takes at most one subplan for each effect. If"
                + " your measures overlap, or cut only part of a loss, use the layered template."),
        Passage.TERMINAL);
  }

  @Override
  String settingsHint() {
    return "Only Budget must be filled in.";
  }

  @Override
  String advice(InputSheet sheet) {
    return sheet.need(version()) == InputSheet.Need.UNLESS_VALUES_GIVEN
        ? "Required, unless every subplan has a Value."
        : super.advice(sheet);
  }
}
