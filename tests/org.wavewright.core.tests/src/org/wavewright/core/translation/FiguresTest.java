package org.wavewright.core.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.testing.Solve;

/** The expected areas are those of elementary geometry. Lengths are in metres, to keep the numbers plain. */
class FiguresTest {
    private static final String ELBOW = "<point x='0' y='0'/><point x='10 m' y='0'/><point x='10 m' y='6 m'/>";

    @Test
    void rectanglesAndDiscsStayExactWhenTurnedByRightAngles() {
        assertEquals(
                List.of(new Rectangle(0.5, 2, 1, 4)),
                read("Rectangle", "x='1 m' y='2 m' angle='90 deg' anchor='left' width='4 m' height='1 m'", ""));
        assertEquals(
                List.of(new Disc(-2, 0, 0.5), new Disc(0, -2, 0.5)),
                read(
                        "Group",
                        "mirror='leftRight' count='2' stepAngle='90 deg'",
                        "<figure xsi:type='wave:Circle' name='c' x='2 m' diameter='1 m'/>"));
    }

    @ParameterizedTest
    @CsvSource({"bends='square', 32", "bends='mitred', 30", "bends='mitred' mitre='0.25', 31.5"})
    void aBendHasTheAreaOfItsCentreLineLessTheMitre(String bends, double area) {
        List<Profile> track = read("Path", "width='2 m' " + bends, ELBOW);
        assertEquals(1, track.size());
        assertEquals(area, ((Outline) track.get(0)).area(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1", "3", "6"})
    void aRoundBendConvergesToItsArcs(double radius) {
        Profile track = read("Path", "width='2 m' bends='round' radius='" + radius + " m'", ELBOW)
                .get(0);
        double exact = 2 * (16 - 2 * radius + Math.PI / 2 * radius);
        for (double deviation : new double[] {1e-2, 1e-4, 1e-6}) {
            List<Outline> chords = Outline.union(List.of(track), deviation);
            assertEquals(1, chords.size());
            assertEquals(exact, chords.get(0).area(), 10 * deviation);
        }
    }

    @Test
    void aPolygonKeepsItsArcsAndRoundedCorners() {
        Profile quarter = read(
                        "Polygon",
                        "angle='45 deg'",
                        "<point x='0' y='0' radius='1 m'/><point x='4 m' y='0' arc='90 deg'/><point x='0' y='4 m'/>")
                .get(0);
        assertEquals(4 * Math.PI - (1 - Math.PI / 4), quarter.area(), 1e-12);
        assertEquals(4, quarter.v().high(), 1e-12);
        assertTrue(quarter.contains(0, 3.99) && quarter.contains(0, Math.sqrt(8)));
        assertFalse(quarter.contains(0, 4.01) || quarter.contains(0, 0.4));
        assertEquals(quarter.area(), Placement.TRANSPOSED.apply(quarter).area(), 1e-12);
    }

    @Test
    void holesAreCutInTheFiguresOwnCoordinates() {
        Profile plate = read(
                        "Trapezoid",
                        "x='10 m' width='6 m' topWidth='4 m' height='4 m'",
                        "<hole xsi:type='wave:Ring' name='r' y='2 m' diameter='2 m' innerDiameter='1 m'/>")
                .get(0);
        assertEquals(20 - 0.75 * Math.PI, plate.area(), 1e-5);
        assertEquals(new Span(7, 13), plate.u());
        assertTrue(plate.contains(10, 2));
        assertFalse(plate.contains(10.75, 2));
    }

    @Test
    void piecesThatMeetLeaveNoCrackAtAnyAngle() {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            double width = 1e-4 + 1e-3 * random.nextDouble();
            List<Profile> row = read(
                    "Group",
                    "count='7' stepX='" + width + " m' angle='" + trial % 2 * 6 * random.nextDouble() + " rad'",
                    "<figure xsi:type='wave:Rectangle' name='r' x='0.3 mm' width='" + width + " m' height='1 mm'/>");
            assertEquals(1, row.size());
            assertEquals(5, ((Outline) row.get(0)).polygon().getNumPoints());
        }
    }

    @Test
    void aPathThatCrossesItselfIsMerged() {
        String loop = ELBOW + "<point x='5 m' y='6 m'/><point x='5 m' y='-4 m'/>";
        Outline track = (Outline) read("Path", "width='1 m'", loop).get(0);
        assertEquals(31 - 1, track.area(), 1e-12);
        assertEquals(1, track.polygon().getNumInteriorRing());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Polygon | | <point x='0' y='0'/><point x='2 m' y='2 m'/><point x='2 m' y='0'/><point x='0' y='2 m'/> | polygon 'f': its outline crosses or touches itself, at x = 1 m, y = 1 m
            Polygon | | <point x='0' y='0'/><point x='2 m' y='2 m'/> | three different points
            Path | width='2 m' bends='round' radius='7 m' | ELBOW | too short for the radius of its corner, at x = 10 m
            Path | width='2 m' bends='round' radius='0.5 m' | ELBOW | less than half the width
            Path | width='2 m' | <point x='0' y='0'/><point x='2 m' y='0'/><point x='1 m' y='0'/> | turns back on itself
            Ring | diameter='1 m' innerDiameter='1 m' | | innerDiameter must be below the diameter
            Rectangle | width='1 m' height='0' angle='10 deg' | | only be turned by right angles
            Circle | diameter='1 m' | <hole xsi:type='wave:Circle' name='h' diameter='2 m'/> | leave nothing of it
            Group | count='2' | <figure xsi:type='wave:Circle' name='c' diameter='2 m'/> | give it a step
            Group | count='9000' stepX='3 m' | <figure xsi:type='wave:Group' name='g' count='9' stepY='3 m'><figure xsi:type='wave:Circle' name='c' diameter='2 m'/></figure> | group 'f': it would have 81000 pieces
            """)
    void anErrorNamesTheFigureAndTheCause(String type, String attributes, String children, String cause) {
        String message = assertThrows(
                        DesignException.class,
                        () -> read(
                                type,
                                attributes == null ? "" : attributes,
                                children == null ? "" : children.replace("ELBOW", ELBOW)))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains("'f'"), message);
    }

    private static List<Profile> read(String type, String attributes, String children) {
        Values values = Solve.design(
                "<structure xsi:type='wave:PlanarLayout' name='l'><layer name='s' thickness='1 m'/><pattern name='p' on='s'>"
                        + "<figure xsi:type='wave:" + type + "' name='f' " + attributes + ">" + children
                        + "</figure></pattern></structure>");
        var layout = (PlanarLayout) values.design().getStructures().get(0);
        return Figures.profiles(layout.getPatterns().get(0).getFigures().get(0), values);
    }
}
