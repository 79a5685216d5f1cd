package org.drplanner.workbook.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drplanner.analysis.RoadmapYear;
import org.drplanner.analysis.WorkOrder.Step;
import org.drplanner.workbook.file.CellText;
import org.drplanner.workbook.read.OwnColumn;
import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.OwnValues;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.wording.KeyFigure;
import org.drplanner.workbook.wording.Phrases;
import org.drplanner.workbook.wording.Remark;
import org.drplanner.workbook.wording.Wording;

/** Result Summary: the paper for a board. It must read as well in a file of its own. */
record SummarySheet(Results results) {
  private static final String TITLE = "Disaster recovery plan";
  private static final int LONGEST_ORGANISATION = 55;
  private static final int MOST_STEPS = 30;
  private static final int MOST_LOSSES = 6;
  private static final int OWNER_WIDTH = 24;

  private static final int TILE_WIDTH = 29;
  private static final Pattern OWNER =
      Pattern.compile(
          "(?i)(?!.*(mail|phone|date|comment|note))"
              + ".*(\\bowne(r|d)|responsib|accountable|assign|verantwortlich|responsable|\\b(lead|who)$).*");
  private static final Look TILE =
      Look.PLAIN.centred().wrapped().fill(Palette.PALE_GREY).lines(Look.Lines.APART);

  TableSheet sheet() {
    Wording wording = results.wording();
    String name = results.settings().organisation();
    TableSheet sheet =
        TableSheet.paper(
                name == null ? TITLE : TITLE + ": " + CellText.shorten(name, LONGEST_ORGANISATION),
                wording.decision())
            .notice(wording.isBeyondDoubt() ? Tone.GOOD : Tone.CAUTION, wording.proof())
            .cautions(results.replacedSettings())
            .table(tiles());
    addSteps(sheet);
    List<Remark> remarks = new ArrayList<>(wording.remarks());
    remarks.addAll(wording.assumptions());
    for (Remark.Topic topic : Remark.Topic.values()) {
      Table<Remark> answers =
          new Table<>(remarks.stream().filter(remark -> remark.topic() == topic).toList())
              .fixed(
                  "",
                  Entry.TEXT,
                  TILE_WIDTH,
                  remark -> Entry.of(remark.question(), Entry.TEXT.bold()))
              .fixed("", Entry.TEXT, 3 * TILE_WIDTH, remark -> Entry.of(remark.answer()));
      if (topic == Remark.Topic.LOSSES) {
        sheet.heading(topic.title(), "").table(new LossesSheet(results).largest(MOST_LOSSES));
        sheet.table(answers);
      } else {
        sheet.part(topic.title(), "", answers);
      }
    }
    return sheet.note(
        results.facts().signature()
            + InputsSheet.fingerprint(results).map(text -> " " + text).orElse(""));
  }

  private Table<?> tiles() {
    Table<Boolean> tiles = new Table<>(List.of(true, false));
    for (KeyFigure key : results.wording().keyFigures()) {
      Look large = TILE.size(key.amount().length() > 13 ? 11 : 20).bold().ink(Palette.NAVY);
      Entry amount =
          key.figure() == null ? Entry.of(key.amount(), large) : Entry.of(key.figure(), large);
      Entry context = Entry.of(key.context(), TILE.size(10).top());
      tiles.fixed(
          key.name(),
          TILE.bold().ink(Palette.MUTED),
          TILE_WIDTH,
          first -> first ? amount : context);
    }
    return tiles;
  }

  private void addSteps(TableSheet sheet) {
    List<Step> all = results.workOrder().steps();
    Table<Step> table =
        new Table<>(all.stream().limit(MOST_STEPS).toList(), "Whole plan")
            .name(results.heading("Subplan"), step -> results.names().subplan(step.subplan()));
    addOwners(table);
    new PlanSheet(results).addFigures(table).entries("Note", OWNER_WIDTH, SummarySheet::note);
    List<String> byYear =
        RoadmapYear.of(results.valuation(), results.plan()).stream()
            .filter(year -> year.capital().signum() > 0)
            .map(year -> results.money(year.capital()) + " in " + results.names().year(year.year()))
            .toList();
    sheet
        .part("What is to be done, in order", "", table)
        .noteIf(!byYear.isEmpty(), "The capital is paid as " + Phrases.joined(byYear) + ".")
        .noteIf(
            all.size() > MOST_STEPS,
            "The totals include %s, which the workbook lists."
                .formatted(Phrases.count(all.size() - MOST_STEPS, "more subplan")));
  }

  /** A register often names the owner of a risk, and none for its actions. */
  private void addOwners(Table<Step> table) {
    Optional<OwnColumn> own = owners(results.reading().ownColumns());
    if (own.isPresent()) {
      table.text("Owner", OWNER_WIDTH, step -> owner(own.get(), List.of(step.subplan())));
    } else {
      owners(results.reading().terms().effectColumns())
          .ifPresent(
              column ->
                  table.text(
                      results.heading("Effect owner"),
                      OWNER_WIDTH,
                      step -> owner(column, results.subplan(step.subplan()).effects())));
    }
  }

  private static Optional<OwnColumn> owners(List<OwnColumn> columns) {
    return columns.stream().filter(column -> OWNER.matcher(column.header()).matches()).findFirst();
  }

  private static String owner(OwnColumn column, List<Integer> rows) {
    return CellText.shorten(
        rows.stream()
            .map(row -> OwnValues.entry(column.values().get(row), Entry.TEXT, Entry.TEXT).text())
            .filter(name -> !name.isBlank())
            .distinct()
            .collect(Collectors.joining("; ")),
        Table.PROSE);
  }

  private static Entry note(Step step) {
    if (!Boolean.FALSE.equals(step.pays())) {
      return Entry.BLANK;
    }
    String but = step.ifDropped().breaches() > 0 ? ", but ends breaches" : "";
    return Entry.of("Costs more than it saves" + but, Entry.TEXT.ink(Palette.AMBER));
  }
}
