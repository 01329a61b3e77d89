package dev.namo.playground;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Problem;
import dev.namo.io.BadFileException;
import dev.namo.io.SceneText;
import dev.namo.io.TeamFile;
import dev.namo.planners.Planners;
import dev.namo.planners.keyhole.KeyholeLayers;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/**
 * What the page's worker calls. Scenes come as JSON text. Each call answers with {@code {value}}, or with {@code
 * {refusal}} if the library refuses. {@code types.d.ts} describes the values.
 */
public final class Engine {
    private static final double SECONDS_FOR_LAYERS = 2;

    private static @Nullable Planning planning;
    private static @Nullable Chase chase;

    private interface Call {
        Object make() throws BadFileException;
    }

    private Engine() {}

    @JSExport
    public static JSObject planners() {
        return answer(Planners::names);
    }

    /** The scene as the library writes it, which is the only form that the page has to know. */
    @JSExport
    public static JSObject read(String json, String name) {
        return answer(() -> {
            TeamFile.Contents scene = SceneText.read(json, name);
            return scene.team().map(SceneText::of).orElseGet(() -> SceneText.of(scene.problem()));
        });
    }

    @JSExport
    public static JSObject java(String json, String planner) {
        return answer(() -> JavaProgram.of(scene(json), planner));
    }

    /** A team's are those of its first robot. */
    @JSExport
    public static JSObject keyholes(String json) {
        return answer(() -> {
            TeamFile.Contents scene = scene(json);
            Problem trip = scene.team()
                    .map(team -> team.tripOf(team.members().get(0).id()))
                    .orElse(scene.problem());
            return Reports.layers(KeyholeLayers.of(trip, Budget.ofSeconds(SECONDS_FOR_LAYERS)));
        });
    }

    /** Drops the search that is under way, and starts another. */
    @JSExport
    public static JSObject startPlanning(String json, String planner) {
        return answer(() -> {
            planning = new Planning(scene(json), Planners.named(planner));
            return true;
        });
    }

    @JSExport
    public static JSObject advancePlanning(double seconds) {
        return answer(() -> Objects.requireNonNull(planning).advance(Budget.ofSeconds(seconds)));
    }

    @JSExport
    public static JSObject startChase(String json) {
        return answer(() -> {
            chase = new Chase(scene(json));
            return true;
        });
    }

    @JSExport
    public static JSObject advanceChase(double seconds, double playerX, double playerY) {
        return answer(() -> Objects.requireNonNull(chase).advance(seconds, playerX, playerY));
    }

    private static TeamFile.Contents scene(String json) throws BadFileException {
        return SceneText.read(json, "scene");
    }

    private static JSObject answer(Call call) {
        try {
            return JsValues.of(Map.of("value", call.make()));
        } catch (BadFileException | IllegalArgumentException | BudgetExhaustedException refusal) {
            return JsValues.of(Map.of("refusal", String.valueOf(refusal.getMessage())));
        }
    }
}
