package dev.namo.examples.cli;

import dev.namo.api.Point;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.control.Twist;
import dev.namo.control.execution.Measurement;
import dev.namo.control.loop.Controller;
import dev.namo.control.loop.Incident;
import dev.namo.control.loop.MotionCommand;
import dev.namo.control.perception.LaserScan;
import dev.namo.io.json.DriveLine;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Answers each line of {@code drive} with one line. A bad one gets a stop and an error, and the run goes on. */
final class DriveSession {
    private static final int LONGEST_LINE = 10_000_000;

    private final Controller controller;
    private int incidentsTold;

    DriveSession(Controller controller) {
        this.controller = controller;
    }

    /** Runs until the input ends, or nobody reads the answers any more. */
    void run(BufferedReader in, PrintWriter out, LinePrinter err) throws IOException {
        StringBuilder text = new StringBuilder();
        for (long number = 1; !out.checkError() && read(in, text); number++) {
            String answer;
            try {
                answer = answer(take(text.toString()), Optional.empty());
            } catch (UnsupportedProblemException ofTheScene) {
                throw ofTheScene;
            } catch (IllegalArgumentException fault) {
                String error = "line " + number + ": " + fault.getMessage();
                err.println("error: " + error);
                answer = answer(controller.halt(), Optional.of(error));
            }
            out.print(answer + "\n");
            out.flush();
        }
    }

    /** Reads a line, or as much of it as shows that it is too long. Says whether there was one. */
    private static boolean read(BufferedReader in, StringBuilder text) throws IOException {
        text.setLength(0);
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return !text.isEmpty();
            }
            if (text.length() <= LONGEST_LINE) {
                text.append((char) next);
            }
        }
        return true;
    }

    private MotionCommand take(String text) {
        if (text.length() > LONGEST_LINE) {
            throw new IllegalArgumentException("is longer than " + LONGEST_LINE + " characters");
        }
        DriveLine line = DriveLine.parse(text);
        Measurement sensed = measurement(line);
        line.doors().forEach(controller::setDoorOpen);
        line.goal().ifPresent(controller::setGoal);
        line.pause().ifPresent(controller::setPaused);
        return controller.update(line.time(), sensed);
    }

    private static Measurement measurement(DriveLine line) {
        Measurement sensed =
                Measurement.of(line.stamp(), line.pose(), line.seen()).withGone(line.gone());
        for (Map.Entry<String, Point> velocity : line.velocities().entrySet()) {
            sensed = sensed.withVelocity(
                    velocity.getKey(),
                    velocity.getValue().x(),
                    velocity.getValue().y());
        }
        return line.scan().map(DriveSession::scan).map(sensed::withScan).orElse(sensed);
    }

    private static LaserScan scan(DriveLine.Scan scan) {
        double[] ranges =
                scan.ranges().stream().mapToDouble(Double::doubleValue).toArray();
        return LaserScan.of(scan.from(), scan.step(), scan.reach(), ranges).at(scan.pose());
    }

    private String answer(MotionCommand command, Optional<String> error) {
        Twist twist = command.twist();
        List<String> keys = new ArrayList<>();
        keys.add("\"twist\": " + List.of(twist.forward(), twist.left(), twist.turn()));
        keys.add("\"hold\": " + command.hold().map(DriveSession::quote).orElse("null"));
        keys.add("\"phase\": " + quote(command.phase().name()));
        keys.add("\"final\": " + command.isFinal());
        controller.waitReason().ifPresent(reason -> keys.add("\"waiting\": " + quote(reason.name())));
        controller.door().ifPresent(door -> keys.add("\"door\": " + quote(door.id())));
        List<Incident> incidents = controller.incidents();
        if (incidents.size() > incidentsTold) {
            keys.add("\"incidents\": "
                    + incidents.stream()
                            .skip(incidentsTold)
                            .map(DriveSession::json)
                            .toList());
            incidentsTold = incidents.size();
        }
        error.ifPresent(message -> keys.add("\"error\": " + quote(message)));
        return "{" + String.join(", ", keys) + "}";
    }

    private static String json(Incident incident) {
        return "{\"time\": " + incident.time() + ", \"kind\": "
                + quote(incident.kind().name()) + ", \"object\": "
                + incident.object().map(DriveSession::quote).orElse("null") + ", \"message\": "
                + quote(incident.message()) + "}";
    }

    /** A string of JSON in ASCII, which reads the same whatever the encoding of the pipe. */
    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"' || next == '\\') {
                quoted.append('\\').append(next);
            } else if (next < ' ' || next > '~') {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) next));
            } else {
                quoted.append(next);
            }
        }
        return quoted.append('"').toString();
    }
}
