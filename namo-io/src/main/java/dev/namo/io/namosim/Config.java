package dev.namo.io.namosim;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Robot;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.file.Place;
import dev.namo.io.outline.Fill;
import dev.namo.io.tree.Element;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The settings under {@code namo_config} that bear on one agent and that agent's first goal. */
final class Config {
    private static final String CELL = "cell_size_cm";
    private static final String MARGIN = "collision_margin_cm";

    final Element agent;
    final Element goal;
    private final Element config;
    private final Optional<Element> parameters;

    /** Those of the first agent, or with {@code team} of the first agents up to a number. */
    static List<Config> of(List<Element> elements, OptionalInt team, Consumer<String> warnings) {
        Element config = elements.stream()
                .filter(element -> element.name.equals("namo_config"))
                .findFirst()
                .orElseThrow(
                        () -> elements.get(0).place().refuse("has no <namo_config>, so it is no NAMOSIM scenario"));
        config.refuseSlipsFor(CELL, MARGIN);
        first(config, "agent", team.isPresent() ? unread -> {} : warnings);
        return config.children("agent").stream()
                .limit(team.orElse(1))
                .map(agent -> new Config(config, agent, warnings))
                .toList();
    }

    private Config(Element config, Element agent, Consumer<String> warnings) {
        this.config = config;
        this.agent = agent;
        agent.refuseSlipsFor("agent_id");
        goal = first(agent, "goal", warnings);
        parameters = agent.children("behavior").stream()
                .flatMap(behavior -> behavior.children("parameters").stream())
                .findFirst();
        parameters.ifPresent(element -> element.refuseSlipsFor("push_only", "drive_type", MARGIN));
    }

    private static Element first(Element parent, String name, Consumer<String> warnings) {
        List<Element> all = parent.children(name);
        if (all.isEmpty()) {
            throw parent.place().refuse("has no <" + name + ">");
        }
        all.get(0).refuseSlipsFor(name + "_id");
        if (all.size() > 1) {
            warnings.accept(parent.place()
                    .say("has " + all.size() + " " + name + "s; only the first, "
                            + Place.quote(all.get(0).get(name + "_id")) + ", is read"));
        }
        return all.get(0);
    }

    /** The side of a cell in metres. */
    double cell() {
        double cell = Page.metres(config.number(CELL));
        if (cell <= 0) {
            throw config.mustBe(CELL, "positive");
        }
        return cell;
    }

    /** A body with the drive and the distances that are set. */
    Robot equip(Robot body) {
        Element holder =
                parameters.filter(element -> element.find(MARGIN).isPresent()).orElse(config);
        double margin = holder.find(MARGIN).isPresent() ? Page.metres(holder.number(MARGIN)) : cell();
        if (margin < 0) {
            throw holder.mustBe(MARGIN, "zero or more");
        }
        boolean holonomic = parameters
                .filter(element ->
                        element.oneOf("drive_type", "differential", "holonomic").equals("holonomic"))
                .isPresent();
        return config.place().make(() -> body.withDrive(holonomic ? Drive.HOLONOMIC : Drive.DIFFERENTIAL)
                .withReach(Fill.PRECISION.makePrecise(margin + cell()))
                .withClearance(margin));
    }

    ActionSpace actions() {
        boolean pushOnly = parameters
                .map(element -> element.oneOf("push_only", "false", "true", "0", "1"))
                .filter(List.of("true", "1")::contains)
                .isPresent();
        return pushOnly ? ActionSpaces.push() : ActionSpaces.grasp();
    }
}
