import dev.namo.api.Planner;
import dev.namo.planners.Planners;
import dev.namo.planners.contract.PlannerContract;

class InheritedTest extends PlannerContract {
    @Override
    protected Planner planner() {
        return Planners.auto();
    }
}
