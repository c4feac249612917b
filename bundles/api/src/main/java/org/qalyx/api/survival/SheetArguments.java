package org.qalyx.api.survival;

import java.util.List;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** A family's arguments as parts of a spreadsheet formula. Each part is safe beside any operator. */
@ProviderType
public interface SheetArguments {
    boolean has(String name);

    String number(String name);

    List<String> numbers(String name);

    /**
     * Returns the area under a column of a table, from its first key up to a given one. Each row holds until the next,
     * and the last for ever.
     *
     * @param height turns the cell of a row's value into the formula of that row's height
     */
    String area(String name, UnaryOperator<String> height, String upTo);
}
