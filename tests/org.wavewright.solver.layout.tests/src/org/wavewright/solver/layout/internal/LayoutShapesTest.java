package org.wavewright.solver.layout.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.layout.internal.Layouts.LINE;
import static org.wavewright.solver.layout.internal.Layouts.pattern;
import static org.wavewright.solver.layout.internal.Layouts.port;
import static org.wavewright.solver.layout.internal.Layouts.rectangle;
import static org.wavewright.solver.layout.internal.Layouts.via;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.StackupSharing;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;

class LayoutShapesTest {
    @Test
    void overlapsAreMergedAndThePlansXRunsAlongTheWave() {
        PlanarShapes shapes = Layouts.shapes(Layouts.of(
                "magneticTop='true' yFrom='-3 m'",
                pattern("a", LINE + rectangle("stub", 4, 0, 1, 5)) + via("to='a'", 4.5, 4)));
        assertEquals(2, shapes.patches().size());
        Profile metal = shapes.patches().get(0).outline();
        assertEquals(20 + 4, metal.area(), 1e-12);
        assertEquals(List.of(new Span(-1, 5), new Span(0, 10)), List.of(metal.u(), metal.v()));
        assertEquals(new Disc(4, 4.5, 0.5), shapes.patches().get(1).outline());
        assertEquals(new Span(0, 1), shapes.patches().get(1).heights());
        assertEquals(
                List.of(Boundary.MAGNETIC, Boundary.ELECTRIC, Boundary.OPEN),
                List.of(shapes.stack().top(), shapes.x().low(), shapes.x().high()));
    }

    @Test
    void aPortTakesTheWholeEdgeThatItLiesOn() {
        PlanarShapes shapes = Layouts.shapes(Layouts.of(
                "",
                port("in", 0, 1, "shift='2 m'")
                        + port("up", 4.5, 5, "")
                        + port("gap", 10, 0, "kind='gap'")
                        + port("end", 14, 1, "kind='ground'")
                        + pattern("b", LINE + rectangle("stub", 4, 0, 1, 5) + rectangle("pad", 11, 0, 3, 3))));
        Span top = Span.at(2);
        assertEquals(
                List.of(
                        new GeometricPort.Edge("in", new Brick(new Span(-1, 1), top, Span.at(0)), Direction.Z, true, 2),
                        new GeometricPort.Edge("up", new Brick(Span.at(5), top, new Span(4, 5)), Direction.X, false, 0),
                        new GeometricPort.Lumped("gap", new Brick(new Span(0, 1), top, new Span(10, 11)), Direction.Z),
                        new GeometricPort.Lumped(
                                "end", new Brick(new Span(0, 3), new Span(0, 2), Span.at(14)), Direction.Y)),
                shapes.ports());
    }

    @Test
    void sharingItsLayersChangesNoShape() {
        Values values = Layouts.of("covered='true'", pattern("a", LINE) + via("from='a' to='b'", 2, 0));
        PlanarShapes own = Layouts.shapes(values);
        StackupSharing.share(Layouts.layout(values), "board");
        Values saved = Values.of(DesignFiles.parse(DesignFiles.text(values.design()), Path.of("saved.wws")));
        assertEquals(own, Layouts.shapes(saved));
        StackupSharing.leave(Layouts.layout(saved));
        saved.design().getStackups().clear();
        assertEquals(own, Layouts.shapes(saved));
    }

    static Stream<Arguments> flaws() {
        String line = pattern("a", LINE);
        return Stream.of(
                Arguments.of("", line + port("p", -1, 0, ""), "the nearest has its middle at x = 0 m, y = 0 m", -1, 0),
                Arguments.of("", line + port("p", 0, 0, "on='b'"), "port 'p': it lies at x = 0 m", 0, 0),
                Arguments.of("", line + port("p", 0, 0, "") + port("q", 0, 0.5, ""), "same edge as port 'p'", 0, 0.5),
                Arguments.of("xFrom='-2 m'", line + port("p", 0, 0, ""), "the wall, which is 2 m away", 0, 0),
                Arguments.of("xFrom='0'", line + port("p", 0, 0, "kind='ground'"), "shorts it", 0, 0),
                Arguments.of("", line + port("p", 0, 0, "kind='gap'"), "no edge of metal faces", 0, 0),
                Arguments.of(
                        "", pattern("a", LINE + rectangle("r", -9, 0, 1, 1)) + port("p", 0, 0, ""), "in the way", 0, 0),
                Arguments.of("period='10 m'", line + port("p", 0, 0, ""), "a periodic cell has no ports", 0, 0),
                Arguments.of("period='9 m'", line, "1 m outside the periodic cell", 10, 1),
                Arguments.of(
                        "",
                        pattern(
                                        "a",
                                        "<figure xsi:type='wave:Group' name='g' x='10 m'><figure xsi:type='wave:Polygon' name='bow' angle='90 deg'>"
                                                + "<point x='0' y='0'/><point x='2 m' y='2 m'/><point x='2 m' y='0'/><point x='0' y='2 m'/></figure></figure>")
                                + port("p", 10, 1, ""),
                        "polygon 'bow': its outline crosses",
                        9,
                        1),
                Arguments.of("covered='true'", pattern("b", LINE), "it lies on the cover", 5, 0),
                Arguments.of("", line + via("to='a'", 5, 3), "via 'v': at x = 5 m, y = 3 m it joins nothing", 5, 3),
                Arguments.of("", line + via("from='a' to='b'", 5, 0), "it joins nothing", 5, 0));
    }

    @ParameterizedTest
    @MethodSource("flaws")
    void aFlawIsAnErrorAndIsRingedOnThePlan(String attributes, String parts, String cause, double x, double y) {
        Values values = Layouts.of(attributes, parts);
        String message = assertThrows(DesignException.class, () -> Layouts.shapes(values))
                .getMessage();
        assertTrue(message.contains(cause), message);
        List<Point> ring = Layouts.plan(values).shapes().stream()
                .flatMap(shape -> shape instanceof Shape.Line line && line.stroke() == Shape.Stroke.ERROR
                        ? line.points().stream().skip(1)
                        : Stream.empty())
                .toList();
        assertEquals(x, ring.stream().mapToDouble(Point::x).average().orElseThrow(), 1e-9);
        assertEquals(y, ring.stream().mapToDouble(Point::y).average().orElseThrow(), 1e-9);
    }
}
