package dev.namo.io.tiled;

import dev.namo.io.file.Decimals;
import dev.namo.io.tree.DataNode;

/** The small values of Tiled's files, most of which may be left out. */
final class Values {
    /** Far past any map, and small enough that products of a few stay finite. */
    private static final double LARGEST = 1e9;

    private Values() {}

    static String text(DataNode holder, String key) {
        return holder.find(key).map(DataNode::scalar).orElse("");
    }

    static double number(DataNode value) {
        if (Math.abs(value.number()) > LARGEST) {
            throw value.mustBe("between -1e9 and 1e9");
        }
        return value.number();
    }

    static double number(DataNode holder, String key, double byDefault) {
        return holder.find(key).map(Values::number).orElse(byDefault);
    }

    /** A property's number. One that was given no type is a string. */
    static double amount(DataNode value) {
        return Decimals.parse(value.scalar()).orElseThrow(() -> value.mustBe("a finite number"));
    }

    static int positive(DataNode value) {
        if (value.integer() < 1) {
            throw value.mustBe("positive");
        }
        return value.integer();
    }

    /** Old maps have no types, so the word counts as well as the value. */
    static boolean isTrue(DataNode value) {
        return value.scalar().strip().equalsIgnoreCase("true");
    }

    /** Tiled 1.9 wrote "class" where the versions before and after write "type". */
    static String className(DataNode holder) {
        return text(holder, "class").isEmpty() ? text(holder, "type") : text(holder, "class");
    }
}
