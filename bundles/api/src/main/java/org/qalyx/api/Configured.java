package org.qalyx.api;

/** A plug-in that the user selected by name, with its checked arguments. */
public record Configured<T extends Plugin>(String name, T plugin, Arguments arguments) {}
