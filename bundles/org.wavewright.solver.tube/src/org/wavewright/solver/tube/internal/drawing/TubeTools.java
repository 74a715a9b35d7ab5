package org.wavewright.solver.tube.internal.drawing;

import java.util.List;
import java.util.Objects;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.figures.NewFigures;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.tube.Attenuator;
import org.wavewright.model.tube.Sever;
import org.wavewright.model.tube.TravellingWaveTube;
import org.wavewright.model.tube.TubeFactory;
import org.wavewright.model.tube.TubePackage.Literals;

/** Adds severs and attenuators where the user drags along a tube's plan. */
final class TubeTools {
    private static final int DIGITS = 3;

    /** An attenuator that is placed by a click takes this share of the tube. */
    private static final double USUAL_SHARE = 0.1;

    private TubeTools() {}

    static List<DrawingTool> of(TravellingWaveTube tube) {
        return List.of(
                new DrawingTool(
                        "Sever",
                        "Click where the circuit is to be cut, or drag over the gap.",
                        (values, low, high, reach) ->
                                addSever(tube, low.x(), high.x() - low.x() > reach ? high.x() - low.x() : 0)),
                new DrawingTool(
                        "Attenuator",
                        "Drag along the stretch that is to have more loss.",
                        (values, low, high, reach) -> addAttenuator(
                                tube,
                                Math.max(0, low.x()),
                                high.x() - low.x() > reach
                                        ? high.x() - Math.max(0, low.x())
                                        : USUAL_SHARE * values.get(tube, Literals.SLOW_WAVE_AMPLIFIER__LENGTH))));
    }

    private static void addSever(TravellingWaveTube tube, double start, double length) {
        Sever sever = TubeFactory.eINSTANCE.createSever();
        sever.setName(NewFigures.freeName("sever", tube));
        sever.setStart(text(start, tube));
        sever.setLength(text(length, tube));
        tube.getSevers().add(sever);
    }

    private static void addAttenuator(TravellingWaveTube tube, double start, double length) {
        Attenuator attenuator = TubeFactory.eINSTANCE.createAttenuator();
        attenuator.setName(NewFigures.freeName("attenuator", tube));
        attenuator.setStart(text(start, tube));
        attenuator.setLength(text(length, tube));
        attenuator.setLoss("30 dB");
        tube.getAttenuators().add(attenuator);
    }

    private static String text(double metres, TravellingWaveTube tube) {
        return Literal.write(
                new Quantity(metres, Dimension.LENGTH), Objects.requireNonNullElse(tube.getLength(), ""), DIGITS);
    }
}
