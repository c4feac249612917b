package org.qalyx.frontends.excel.cells;

import java.util.Optional;

/**
 * A row of the sheet of inputs.
 *
 * @param name as in the model, with the strategy or subgroup in brackets where it differs between them
 * @param cell the name by which formulas refer to it
 * @param formula present if the input is defined by others
 */
public record InputCell(String name, String cell, String label, String source, double base, Optional<String> formula) {}
