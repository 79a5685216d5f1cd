package org.drplanner.workbook.template;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Field;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Matrix;
import org.drplanner.workbook.schema.Setting;

/** What the impact template says, where the schema's own words would not do. */
final class ImpactHelp {
  static final List<Passage> STEPS =
      List.of(
          new Passage(
              "1. Fill in the dark blue tabs, from left to right",
              "Each is a list, with one item a row. Dark headers need a value, and pale ones may"
                  + " stay blank. Type figures as you would say them: 10 days, 1 in 10, 250k. Lead years are whole."),
          Passage.SYNC.asStep(2),
          new Passage(
              "3. Fill in the bright blue tabs",
              "Each is a matrix, and says at its top what to type. In all but H, most cells stay"
                  + " blank. The grey tabs are ignored until you fill them in."),
          Passage.SOLVE.asStep(4),
          new Passage(
              "How the plan is chosen",
              "The longer an outage, the more it costs. Subplans prevent it, shorten it or keep"
                  + " part of the work going. The plan saves the most beyond what you have today,"
                  + " less its cost. Each disaster is also tested against your tolerances."),
          new Passage(
              "Next year",
              "On Subplans, mark what was done as In place. For work still under way, type the"
                  + " cost and the Lead years that are left. What is in place counts against no"
                  + " budget, so lower the Yearly budget by its running cost, which is on Result"
                  + " Plan. Then delete the first row of Capital, and solve again."),
          Passage.TERMINAL);

  static final Passage ADDING =
      new Passage(
          "If you need more",
          """
          A column: type its name in the first empty header. Your own, such as Owner, are kept.
          On Subplans, Decision takes Require or Forbid, and Yes under Proposed marks a plan of yours.
          What-ifs: add a sheet called Scenarios, headed Sheet, Item, Column and a name for each.
          Scales, resources, vendors and the rest: press Help in DRP Planner, and see The workbook.""");

  static final Map<InputSheet, String> PURPOSES =
      Map.of(
          InputSheet.FUNCTIONS, "Your services, and how much downtime and lost data each can bear.",
          InputSheet.FUNCTION_OUTAGE,
              "What each service has lost, once it has been stopped for so long.",
          InputSheet.EFFECTS,
              "The loss of each thing that your services need: a system, a building, staff, data.",
          InputSheet.EFFECT_FUNCTION, "How much of each service stops with each effect.",
          InputSheet.DISASTERS, "The events: how often each comes, and how long it lasts.",
          InputSheet.DISASTER_HOURS,
              "Effects that end sooner or later than the rest of their disaster.",
          InputSheet.SUBPLANS, "The measures that you have, and those that you could take.",
          InputSheet.SUBPLAN_FAILURE, "Which subplans are no help in which disasters.",
          InputSheet.CAPITAL, "The capital for each year, in order.",
          InputSheet.SETTINGS, "The years to plan for, your other budgets, and what to put first.");

  static final Map<InputSheet, String> ADVICE =
      Map.of(
          InputSheet.FUNCTIONS, "Their losses go on the next tab.",
          InputSheet.FUNCTION_OUTAGE,
              "Change the headers to your own lengths, shortest first, or add more.",
          InputSheet.EFFECTS,
              "Add a row too for each bill that a disaster brings, such as repairs.",
          InputSheet.SUBPLAN_EFFECT,
              "Include those in place. A share lasts for the whole outage. So for a battery or a tank that runs"
                  + " out, list short and long outages as two disasters, and mark it on matrix J as no help in the long one.",
          InputSheet.SUBPLAN_FAILURE,
              "Ransomware may lock a replica too, and a generator does not mend a flooded switchboard.",
          InputSheet.CAPITAL,
              "The plan then says what to start when. With no rows, all starts at once.");

  static final Map<Field, String> FIELDS =
      Map.ofEntries(
          entry(
              Column.FUNCTION,
              "A service or activity from your impact analysis, such as Payroll. Each name once."),
          entry(
              Column.MTD_HOURS,
              "Maximum tolerable downtime, such as 4 hours or 3 days. A bad case of each disaster is"
                  + " tested against it. Blank means no limit."),
          entry(
              Column.EFFECT,
              "Such as Network down, whatever the cause. Type your own, or pick a common one from"
                  + " the drop-down."),
          entry(
              Column.IMPACT,
              "Only for a bill or a loss of data: the money lost each time, or a sum such as =3000*24."
                  + " Leave it blank for an"
                  + " outage, whose loss is worked out from matrices C and H."),
          entry(
              Column.DISASTER_HOURS,
              "How long it usually lasts with none of your subplans, not even those in place, such"
                  + " as 6 hours or 10 days."),
          entry(
              Column.SEVERE_HOURS,
              "One time in ten it lasts longer than this. It raises the average loss, and MTD hours are"
                  + " tested against it. Blank means always the Outage hours."),
          entry(
              Column.SUBPLAN,
              "A measure that you have or could take, such as Nightly backup or Hot site. Each name"
                  + " once."),
          entry(
              Column.DATA_LOST_HOURS,
              "Only for a loss of data: how much is gone with no backup at all, not even those in place,"
                  + " such as 3 days or 6 months. It needs an Impact too."),
          entry(
              Column.RELIABILITY,
              "The chance that it works when needed. Fill in every row, or none. Type 100% where a share"
                  + " such as \"stops 70%\" already allows for that."),
          entry(
              Column.RTO_HOURS,
              "How soon it is working, going by your last test, such as 4 hours or 2 days. Blank means at"
                  + " once."),
          entry(
              Column.IMPLEMENTATION_COST,
              "What it costs once, to set up, from a quote. Type 0 if it is free."),
          entry(
              Column.YEARLY_COST,
              "What it takes to run for a year, once it is ready: licences, contracts and staff."),
          entry(
              Column.LEAD_YEARS,
              "Whole years from its start until it protects, to the nearest: leave it blank for under six"
                  + " months. Its set-up cost is spread over them."),
          entry(
              Setting.YEARS,
              "How many years to count savings and running costs over, from 1 to 50. At least as"
                  + " many as the rows on Capital."),
          entry(
              Setting.YEARLY_BUDGET,
              "The most that new subplans may cost to run in a year. Those in place do not count."
                  + " Blank means no cap."),
          entry(
              Setting.BUDGET,
              "The most that the whole plan may cost, setting up and running, over all the Years."
                  + " Blank means no cap."),
          entry(
              Setting.CAPITAL_BUDGET,
              "The most that may be spent once, in all the years together. Blank means no cap."),
          entry(
              Setting.GOAL,
              "Best return has the largest savings less costs. Most protection saves the most that"
                  + " your budgets allow. Lowest cost is the cheapest plan that meets your rules."),
          entry(
              Setting.LOSSES_ARE_MONEY,
              "Yes, as matrix H and each Impact are money, and likelihoods are times a year."));

  static final Map<Matrix, String> MATRICES =
      Map.of(
          Matrix.H,
          "Type the whole loss up to that point, so that a row never falls. Leave a cell blank where"
              + " you have no figure. Beyond its last figure, a loss goes on rising as fast.",
          Matrix.C,
          "The share of the service that the effect stops, from 0% to 100%. Blank means none. For a"
              + " loss of data, type 100% under each service whose data it is. A bill needs"
              + " nothing here.",
          Matrix.B,
          "The chance that the disaster causes the effect: 100% if it always does. Blank means"
              + " never.",
          Matrix.D,
          "Type X if the subplan ends the outage, or restores the data. Type a share, such as 40%,"
              + " if it keeps that much of the work going, or cuts that much of a bill. In an"
              + " outage, either starts at its RTO hours.",
          Matrix.I,
          "How long the effect usually lasts in this disaster, such as 12 hours or 3 days. Blank means"
              + " the disaster's Outage hours.");

  private ImpactHelp() {}
}
