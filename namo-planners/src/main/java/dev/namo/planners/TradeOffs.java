package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.Costs;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.api.SearchEvent;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Delegation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The plans that trade the robot's travel against the objects' work, by dichotomic search (Aneja and Nair, 1979):
 * between two neighbouring plans it plans at the prices under which they cost the same. That finds the convex hull of
 * the Pareto front. The other plans that those searches come across fill in some of the rest.
 */
final class TradeOffs {
    /** At the two ends of the front, one kg·m is worth this many metres, or as small a part of one. */
    private static final double EXTREME = 1000;

    /**
     * Plans that are within this share of each other on both counts are one, for the difference is that of the grid.
     */
    private static final double SAME = 0.02;

    private final Planner planner;
    private final Problem problem;
    private final Meter meter;
    private final Costs metres;
    private final List<Option> front = new ArrayList<>();
    private final Set<List<Option>> searched = new HashSet<>();

    private record Option(Plan plan, double travel, double work) {
        boolean isNoWorseThan(Option other, double slack) {
            return travel <= other.travel * slack && work <= other.work * slack;
        }
    }

    private TradeOffs(Planner planner, Problem problem, Meter meter) {
        this.planner = planner;
        this.problem = problem;
        this.meter = meter;
        metres = problem.toBuilder().prices(Prices.perMetre(1)).build().costs();
    }

    static Query<List<Plan>> of(Planner planner, Problem problem, Budget budget) {
        Meter meter = budget.start();
        TradeOffs search = new TradeOffs(planner, problem, meter);
        Task<Outcome> shortest = () -> search.plan(EXTREME);
        Task<List<Plan>> all = shortest.then(first -> search.front.isEmpty()
                ? Task.done(search.plans())
                : search.plan(1 / EXTREME).then(second -> search.planBetweenNeighbours()));
        return new Query<>(meter, all, search::plans);
    }

    private List<Plan> plans() {
        return front.stream().map(Option::plan).toList();
    }

    private Task<List<Plan>> planBetweenNeighbours() {
        for (int i = 1; i < front.size(); i++) {
            Option shorter = front.get(i - 1);
            Option lighter = front.get(i);
            if (searched.add(List.of(shorter, lighter))) {
                return plan((lighter.travel() - shorter.travel()) / (shorter.work() - lighter.work()))
                        .then(any -> planBetweenNeighbours());
            }
        }
        return Task.done(plans());
    }

    private Task<Outcome> plan(double priceOfWork) {
        Problem priced = problem.toBuilder()
                .prices(Prices.perMetre(1).withWork(priceOfWork))
                .build();
        Planner listening = new Planner() {
            @Override
            public Outcome plan(Problem part, Budget budget) {
                return planner.plan(part, budget.withListener(TradeOffs.this::hear));
            }

            @Override
            public Search start(Problem part, Budget budget) {
                return planner.start(part, budget.withListener(TradeOffs.this::hear));
            }
        };
        return Delegation.start(listening, priced, Integer.MAX_VALUE, meter);
    }

    private void hear(SearchEvent event) {
        if (event instanceof SearchEvent.PlanFound found) {
            add(found.plan());
        }
    }

    private void add(Plan plan) {
        double travel = plan.steps().stream()
                .mapToDouble(step -> metres.travel(step.robot()))
                .reduce(0, Double::sum);
        Option option = new Option(plan, travel, plan.work());
        boolean gains = front.removeIf(known -> option.isNoWorseThan(known, 1) && !known.isNoWorseThan(option, 1));
        if (gains || front.stream().noneMatch(known -> known.isNoWorseThan(option, 1 + SAME))) {
            front.add(option);
            front.sort(Comparator.comparingDouble(Option::travel));
        }
    }
}
