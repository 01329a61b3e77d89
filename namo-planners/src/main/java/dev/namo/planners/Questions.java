package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.search.Task;
import dev.namo.planners.field.FieldRequest;
import dev.namo.planners.field.FieldSearch;
import dev.namo.planners.field.Link;
import dev.namo.planners.questions.Connections;
import dev.namo.planners.questions.GridFieldSearch;
import dev.namo.planners.tiles.internal.TileStage;
import dev.namo.planners.tiles.questions.TileFieldSearch;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Answers what a game asks more often than for a plan, for one robot, world and objective: whether it can get to a
 * place, what many places cost, where it can get for a cost, and which way leads to a goal from everywhere.
 *
 * <pre>{@code
 * Questions pawn = Questions.of(problem.toBuilder());
 * List<Point> highlighted = pawn.within(6).finish().places();
 * }</pre>
 *
 * <p>For a robot with a step, a place stands for the nearest of the tiles that lie whole steps from its start. In free
 * motion the answers come from the grid that planners start with, whose cell {@link Problem#resolution} sets.
 *
 * <p>Keep one for as long as its world stands, since it remembers what is connected. One thread uses it and its
 * queries at a time. Threads may share the answers. */
public final class Questions {
    private final Problem problem;
    private final Pose start;

    /** It is shared with those that {@link #from} gives. */
    private final Connections connections;

    private Questions(Problem problem, Pose start, Connections connections) {
        this.problem = problem;
        this.start = start;
        this.connections = connections;
    }

    /**
     * The questions for all that a builder has but goals, targets and {@code via}. The builder is not changed, and
     * nothing is searched.
     *
     * @throws UnsupportedProblemException if the robot has a step, and a setting that tiles cannot honour */
    public static Questions of(Problem.Builder settings) {
        Problem any = settings.copy().clearTargets().clearVia().to(0, 0);
        Problem problem = any.toBuilder().to(any.start().position());
        if (problem.robot().step().isPresent()) {
            TileStage.refuse("Questions", problem);
        }
        return new Questions(problem, problem.start(), new Connections(problem));
    }

    /** The same questions from another start, such as another character's. They share what is remembered. */
    public Questions from(Pose other) {
        return new Questions(problem, Objects.requireNonNull(other, "start"), connections);
    }

    /**
     * Whether a walk was found that takes the robot to a place, with any heading, and moves nothing. Once the parts of
     * the floor at both ends have been asked about, this takes microseconds. For a polygon or a car in free motion,
     * though, each walk is confirmed by a search.
     */
    public Query<Boolean> canWalkTo(Point place) {
        return isLinkedBy(Link.WALK, place);
    }

    /**
     * Whether it is proved that the robot cannot get to a place, whatever it moves. If neither this nor {@link
     * #canWalkTo} holds, only a planner can tell more. The two questions share their work.
     */
    public Query<Boolean> isCutOffFrom(Point place) {
        return isLinkedBy(Link.CUT_OFF, place);
    }

    private Query<Boolean> isLinkedBy(Link link, Point place) {
        Objects.requireNonNull(place, "place");
        Task<Boolean> task = connections.between(start, place).map(found -> found == link);
        return new Query<>(connections.meter(), task, () -> false);
    }

    /**
     * What it costs to get to each of some places, by one search that ends when it has them all. On tiles, the pushes
     * on the way to each are searched too. */
    public Query<CostField> costsTo(Collection<Point> places) {
        return query(FieldRequest.toPlaces(here(), List.copyOf(places)));
    }

    /** Where the robot can get for at most some cost, which may be infinite. On tiles, each of the field's {@linkplain
     * CostField#places places} has a plan, pushes included. In free motion furniture is passed at an estimated price.
     * */
    public Query<CostField> within(double cost) {
        return query(FieldRequest.within(here(), requireCost(cost)));
    }

    /**
     * The field that leads to a goal from everywhere, for many characters to share. Furniture is passed at an estimated
     * price, whether or not it can be got out of the way. */
    public Query<CostField> fieldTo(Point goal) {
        return fieldTo(goal, Double.POSITIVE_INFINITY);
    }

    /** The same from where that costs at most some amount, which is far less work on a large floor. */
    public Query<CostField> fieldTo(Point goal, double cost) {
        return query(FieldRequest.toward(here().toBuilder().to(goal), requireCost(cost)));
    }

    private Problem here() {
        return problem.toBuilder().from(start).to(start.position());
    }

    private static double requireCost(double cost) {
        if (!(cost >= 0)) {
            throw new IllegalArgumentException("cost must be zero or more, but is " + cost);
        }
        return cost;
    }

    private static Query<CostField> query(FieldRequest request) {
        Meter meter = Budget.unlimited().start();
        FieldSearch search = request.problem().robot().step().isPresent()
                ? new TileFieldSearch(request, meter)
                : new GridFieldSearch(request, meter);
        Task<CostField> task = () -> {
            if (!request.inwards()) {
                PlanValidator.requireLegalStart(request.problem());
            }
            return search.task().map(any -> new CostField(search.soFar()));
        };
        return new Query<>(meter, task, () -> new CostField(search.soFar()));
    }
}
