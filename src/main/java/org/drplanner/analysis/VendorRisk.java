package org.drplanner.analysis;

import java.util.List;
import org.drplanner.model.LockOut;

/**
 * One vendor's risk of lock-out.
 *
 * @param lockOut at its present capacity
 * @param byCapacity by rising capacity, from the present one until the risk is negligible
 * @param subplans those that use the vendor
 */
public record VendorRisk(
    int vendor, LockOut lockOut, List<LockOut> byCapacity, List<Integer> subplans) {}
