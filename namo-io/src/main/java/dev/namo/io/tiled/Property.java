package dev.namo.io.tiled;

import dev.namo.io.file.Decimals;
import dev.namo.io.tree.DataNode;

/**
 * The plain value of a custom property.
 *
 * @param isDefault whether it comes from the definition of a class
 */
record Property(DataNode value, boolean isDefault) {
    /** The editor gives a class's new member the value 0 or an empty text, which says nothing of a mass or a factor. */
    boolean isUnset() {
        String text = value.scalar();
        return isDefault && (text.isBlank() || Decimals.parse(text).orElse(1) == 0);
    }
}
