package org.drplanner.workbook.read.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drplanner.model.LockOut;
import org.drplanner.model.Region;
import org.drplanner.model.Vendor;
import org.drplanner.model.Vendor.Customers;
import org.drplanner.workbook.read.input.ListTable;
import org.drplanner.workbook.read.input.ListTable.Item;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.InputSheet;

/** Reads the three lists behind the risk of lock-out. */
record VendorsReader(Tables tables, Diagnostics diagnostics) {
  List<Region> regions() {
    ListTable table = tables.list(InputSheet.REGIONS);
    return table == null
        ? List.of()
        : table.items().stream()
            .map(
                item ->
                    new Region(
                        Names.of(item.name()),
                        table.number(item, Column.EVENT_RATE),
                        table.number(item, Column.SHARE_HIT)))
            .toList();
  }

  List<Vendor> vendors() {
    Map<Integer, List<Customers>> customers = customersByVendor();
    ListTable table = tables.list(InputSheet.VENDORS);
    List<Vendor> vendors = new ArrayList<>();
    if (table != null) {
      for (Item item : table.items()) {
        vendors.add(vendor(table, item, customers.getOrDefault(vendors.size(), List.of())));
      }
    }
    return vendors;
  }

  private Vendor vendor(ListTable table, Item item, List<Customers> customers) {
    long capacity = table.number(item, Column.CAPACITY).longValue();
    if (capacity > LockOut.LARGEST_CAPACITY
        && capacity <= customers.stream().mapToLong(Customers::count).sum()) {
      diagnostics.error(
          table.place(item, Column.CAPACITY),
          "Capacity is %,d, which is above the limit of %,d. Count the customers that it can host"
              + " at once.",
          capacity,
          LockOut.LARGEST_CAPACITY);
    }
    return new Vendor(
        Names.of(item.name()),
        capacity,
        table.number(item, Column.STAY_DAYS),
        table.reference(item, Column.OUR_REGION, tables.names(InputSheet.REGIONS)),
        table.number(item, Column.OUR_RATE),
        customers);
  }

  private Map<Integer, List<Customers>> customersByVendor() {
    Map<Integer, List<Customers>> byVendor = new HashMap<>();
    ListTable table = tables.list(InputSheet.VENDOR_CUSTOMERS);
    if (table != null) {
      for (Item item : table.items()) {
        Integer vendor =
            table.reference(item, Column.CUSTOMERS_VENDOR, tables.names(InputSheet.VENDORS));
        Customers customers =
            new Customers(
                table.reference(item, Column.CUSTOMERS_REGION, tables.names(InputSheet.REGIONS)),
                table.number(item, Column.CUSTOMERS).longValue(),
                table.number(item, Column.OWN_RATE));
        if (vendor != null) {
          byVendor.computeIfAbsent(vendor, any -> new ArrayList<>()).add(customers);
        }
      }
    }
    return byVendor;
  }
}
