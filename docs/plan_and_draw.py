"""Plans a trip, draws it with matplotlib, and implements a Planner. Usage: plan_and_draw.py NAMO_JAR PICTURE"""
import sys
import time

import jpype
import jpype.imports
import matplotlib.pyplot as plt
import numpy as np

# Debian keeps JPype's own jar apart from the module. Elsewhere the second entry does no harm.
jpype.startJVM(classpath=[sys.argv[1], "/usr/share/java/org.jpype.jar"], convertStrings=True)

from dev.namo.api import Budget, Outcome, Plan, Planner, Pose, Prices, Problem, Robot, Shape, Status, Step, World
from dev.namo.geometry import PlanValidator
from dev.namo.geometry.action import ActionSpaces
from dev.namo.planners import Planners
from java.util import ArrayList

world = (World.builder().bounds(0, 0, 8, 5)
         .fixed(Shape.box(3.9, 0, 4.1, 1.9)).fixed(Shape.box(3.9, 3.1, 4.1, 5))
         .movable("crate", Shape.box(3.6, 2.1, 4.4, 2.9), 20)
         .build())
# JPype adds an underscore to the names that Python keeps for itself.
robot = Robot.disc(0.3).withReach(0.01).withClearance(0.05)
trips = Problem.in_(world).robot(robot).actions(ActionSpaces.stablePush()).prices(Prices.perMetre(1)).from_(1, 2.5)
problem = trips.to(7, 4)
budget = Budget.ofSeconds(30)


def straight_first(problem, budget):
    """A planner: walks straight to the goal if that is valid, and else asks auto."""
    meter = budget.start()
    goal = problem.goal().get().position()
    steps = ArrayList([Step.walk(ArrayList([problem.start(), Pose.of(goal.x(), goal.y())]))])
    if PlanValidator.check(problem, steps).isEmpty():
        return Outcome.Solved(Plan.of(problem.world(), problem.start(), steps), meter.stats())
    return Planners.auto().plan(problem, budget)


planner = Planner.of("straight-first", straight_first)
assert planner.plan(trips.to(3, 4), budget).orElseThrow().manipulations() == 0
# Java calls it like any other planner: here through the interface's sliced search.
outcome = planner.start(problem, budget).advance(Budget.unlimited()).get()
assert outcome.status() == Status.SOLVED, outcome.reason()
plan = outcome.orElseThrow()
assert list(plan.movedObjects()) == ["crate"]

times = []
for _ in range(20):
    start = time.perf_counter()
    planner.plan(problem, budget)
    times.append(time.perf_counter() - start)
print(f"{planner.name()}: {plan}; {1000 * np.median(times):.1f} ms to a plan")

figure, axes = plt.subplots()
for wall in world.fixed().obstacles():
    axes.fill(*np.array(wall.shape().toArray()).T, color="dimgray")
for state, alpha in ((world, 0.3), (plan.finalWorld(), 1)):
    for movable in state.movables():
        axes.fill(*np.array(movable.footprint().toArray()).T, color="orange", alpha=alpha)
for step in plan.steps():
    x, y, heading = np.array(step.toArray()).T
    axes.plot(x, y, color="royalblue" if step.isWalk() else "crimson")
axes.set(xlim=(0, 8), ylim=(0, 5), aspect="equal")
figure.savefig(sys.argv[2])
