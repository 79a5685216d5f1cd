package org.drplanner.model;

/** The problem as it would be if some inputs were different. Its lists have the same items. */
public record Scenario(String name, Problem problem) {}
