package org.drplanner.model;

import java.math.BigDecimal;

/**
 * An area in which one event makes many of a vendor's customers declare at once.
 *
 * @param eventRate events a year
 * @param shareHit the chance that an event hits a given customer
 */
public record Region(String name, BigDecimal eventRate, BigDecimal shareHit) {}
