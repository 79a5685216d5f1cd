package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.drplanner.model.Purchase;
import org.drplanner.model.Resource;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Figures;
import org.jspecify.annotations.Nullable;

/** The plan's shopping list, and how it adds up to the plan's cost. */
record ResourcesTable(Results results) {
  void addTo(TableSheet sheet) {
    List<Purchase> purchases =
        results.plan().purchases().stream()
            .sorted(Comparator.comparing(Purchase::cost).reversed())
            .toList();
    BigDecimal spent =
        purchases.stream().map(Purchase::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    boolean rounded = purchases.stream().anyMatch(each -> each.use().compareTo(each.need()) != 0);
    Table<Purchase> table =
        new Table<>(purchases, "All resources")
            .name("Resource", each -> resource(each).name())
            .figures("Used", each -> rounded ? Figure.quantity(each.use()) : null)
            .figures("Need", each -> Figure.quantity(each.need()))
            .figures("On hand", each -> onHand(resource(each)))
            .figures("Limit", each -> Figures.quantity(resource(each).limit()))
            .figures("To buy", each -> Figure.quantity(each.bought()))
            .figures("Unit cost", each -> results.figures().exactMoney(resource(each).unitCost()))
            .figures("Cost", each -> results.money(each.cost()), results.money(spent))
            .text(
                "Used by",
                Table.LIST,
                each ->
                    (resource(each).reusable() ? "Shared: " : "")
                        + results.names().subplans(each.users()));
    BigDecimal rest = results.plan().cost().subtract(spent);
    sheet.part(
        "What to buy",
        "The dearest comes first. In the order of work, the first step that needs a resource pays for it."
            + (rest.signum() == 0
                ? ""
                : " The subplans' own costs add " + results.money(rest) + "."),
        table);
  }

  private Resource resource(Purchase purchase) {
    return results.problem().resources().get(purchase.resource());
  }

  private static @Nullable Figure onHand(Resource resource) {
    return resource.onHand().signum() == 0 ? null : Figure.quantity(resource.onHand());
  }
}
