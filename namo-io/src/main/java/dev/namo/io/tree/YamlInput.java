package dev.namo.io.tree;

import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode.Kind;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML. It works from events, so no tag makes an object and no alias is expanded. */
public final class YamlInput {
    private final TreeBuilder tree;
    private final Map<String, DataNode> anchors = new HashMap<>();
    private int line = 1;

    private YamlInput(Path file) {
        tree = new TreeBuilder(file);
    }

    public static DataNode parse(String text, Path file) {
        Limit.YAML_CHARACTERS.check(text.length(), Place.of(file));
        return new YamlInput(file).parse(text);
    }

    private DataNode parse(String text) {
        try {
            LoadSettings settings = LoadSettings.builder().build();
            new ParserImpl(settings, new StreamReader(settings, text)).forEachRemaining(this::take);
        } catch (MarkedYamlEngineException e) {
            throw tree.place(e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(line))
                    .refuse("not YAML: " + e.getProblem());
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw tree.place(line).refuse("not YAML: " + e.getMessage());
        }
        return tree.root();
    }

    private void take(Event event) {
        line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(line);
        if (event instanceof CollectionEndEvent) {
            tree.end();
        } else if (event instanceof AliasEvent alias) {
            repeat(alias.getAlias().getValue());
        } else if (event instanceof ScalarEvent scalar && tree.wantsKey()) {
            tree.key(scalar.getValue());
        } else if (event instanceof NodeEvent value) {
            DataNode node = value instanceof ScalarEvent scalar
                    ? tree.add(Kind.UNTYPED, scalar.getValue(), line)
                    : tree.begin(value instanceof MappingStartEvent ? Kind.OBJECT : Kind.ARRAY, line);
            value.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        }
    }

    private void repeat(String anchor) {
        DataNode original = anchors.get(anchor);
        if (original == null) {
            throw tree.place(line).refuse("no anchor is named " + Place.quote(anchor));
        }
        DataNode alias = tree.add(original.kind, original.text, line);
        alias.items = original.items;
        alias.fields = original.fields;
    }
}
