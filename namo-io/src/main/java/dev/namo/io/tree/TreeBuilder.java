package dev.namo.io.tree;

import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Grows a tree from a parser's events, within the limits, and refuses a key that is given twice. */
public final class TreeBuilder {
    private final Path file;
    private @Nullable DataNode root;
    private @Nullable DataNode open;
    private @Nullable String key;
    private int depth;
    private int values;

    public TreeBuilder(Path file) {
        this.file = file;
    }

    boolean wantsKey() {
        return open != null && open.kind == Kind.OBJECT && key == null;
    }

    public void key(String name) {
        key = name;
    }

    public DataNode add(Kind kind, String text, int line) {
        Limit.VALUES.checkSoFar(++values, Place.of(file, line));
        if (open == null) {
            if (root != null) {
                throw Place.of(file, line).refuse("more follows the end of the document");
            }
            root = new DataNode(file, line, null, "", kind, text);
            return root;
        }
        if (open.kind == Kind.ARRAY) {
            DataNode item = new DataNode(file, line, open, open.items.size(), kind, text);
            open.items.add(item);
            return item;
        }
        if (key == null) {
            throw Place.of(file, line).refuse("a key must be plain text");
        }
        DataNode field = new DataNode(file, line, open, key, kind, text);
        DataNode earlier = open.fields.put(key, field);
        if (earlier != null) {
            throw field.place()
                    .refuse("the key is given twice, first on line "
                            + earlier.place().line());
        }
        key = null;
        return field;
    }

    public DataNode begin(Kind kind, int line) {
        Limit.NESTING.checkSoFar(++depth, Place.of(file, line));
        DataNode node = add(kind, "", line);
        if (kind == Kind.ARRAY) {
            node.items = new ArrayList<>(3);
        } else {
            node.fields = new LinkedHashMap<>(4);
        }
        open = node;
        return node;
    }

    public void end() {
        depth--;
        open = Objects.requireNonNull(open).parent;
    }

    /** Where the parser is, for a fault of syntax. */
    Place place(int line) {
        String above = open == null ? "" : open.place().key();
        return new Place(file, line, key == null ? above : above + (above.isEmpty() ? "" : ".") + key);
    }

    public DataNode root() {
        if (root == null) {
            throw Place.of(file).refuse("the file holds nothing but comments");
        }
        return root;
    }
}
