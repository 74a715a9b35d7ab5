package org.wavewright.solver.finline.internal.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.layers.LineEnd;
import org.wavewright.solver.finline.internal.layers.Polarisation;
import org.wavewright.solver.finline.internal.layers.TransverseLine;
import org.wavewright.solver.finline.internal.layers.TransverseSegment;
import org.wavewright.solver.finline.internal.spectral.SlotBasis.Edge;

/** Divides the modes of a cross-section into symmetry families. Names give the parity of Ey about the centre. */
public final class Families {
    private static final double MOST_WAVELENGTHS_ACROSS = 60;

    private final FinLineSection section;
    private final double largestWavenumber;
    private final int basisSize;

    private Families(FinLineSection section, double largestK2, int basisSize) {
        this.section = section;
        this.basisSize = basisSize;
        largestWavenumber = Math.sqrt(section.densest() * largestK2);
        double wavelengths = largestWavenumber * Math.max(section.width(), section.height()) / (2 * Math.PI);
        if (wavelengths > MOST_WAVELENGTHS_ACROSS) {
            throw new NoSolutionException(String.format(
                    Locale.ROOT,
                    "the housing is %.3g wavelengths across in the substrate, and the limit is %.0f;"
                            + " lower the frequency or check the units",
                    wavelengths,
                    MOST_WAVELENGTHS_ACROSS));
        }
    }

    /** Every family with a mode below a largest k0², in 1/m². That of the dominant slot mode comes first. */
    public static List<ModeFamily> of(FinLineSection section, double largestK2, int basisSize, SubMonitor progress) {
        return new Families(section, largestK2, basisSize).all(progress);
    }

    /** The family of the dominant slot mode alone. */
    public static ModeFamily dominant(FinLineSection section, double largestK2, int basisSize) {
        return new Families(section, largestK2, basisSize).slotFamily(Parity.EVEN, LineEnd.MAGNETIC);
    }

    private List<ModeFamily> all(SubMonitor progress) {
        List<ModeFamily> families = new ArrayList<>();
        List<Parity> parities = edge() == Edge.NONE ? List.of(Parity.EVEN) : List.of(Parity.values());
        for (Parity parity : parities) {
            progress.checkCanceled();
            families.add(slotFamily(parity, LineEnd.MAGNETIC));
            if (hasTwoSlots()) {
                progress.checkCanceled();
                families.add(slotFamily(parity, LineEnd.ELECTRIC));
            }
        }
        if (edge() == Edge.NONE) {
            addLayered(families, "", wallToWall(), 1, Integer.MAX_VALUE);
        }
        if (type() == FinType.INSULATED) {
            // An electric wall in the plane of the fins closes the slot.
            addLayered(families, "x-odd ", outerSide().line(), 0, edge() == Edge.NONE ? 0 : Integer.MAX_VALUE);
        }
        return families;
    }

    private void addLayered(List<ModeFamily> families, String prefix, TransverseLine line, int first, int last) {
        for (int n = first; n <= last && n * Math.PI / section.height() < largestWavenumber; n++) {
            double alpha = n * Math.PI / section.height();
            families.add(new LayeredFamily(prefix + "LSE n=" + n, line, Polarisation.LSE, alpha));
            if (n > 0) {
                families.add(new LayeredFamily(prefix + "LSM n=" + n, line, Polarisation.LSM, alpha));
            }
        }
    }

    private SlotFamily slotFamily(Parity parity, LineEnd centre) {
        SlotBasis basis = edge() == Edge.NONE
                ? SlotBasis.uniform(section.height())
                : new SlotBasis(edge(), parity, section.slot(), basisSize);
        String inY = edge() == Edge.NONE ? "LSE n=0" : parity == Parity.EVEN ? "y-even" : "y-odd";
        String inX = type() == FinType.UNILATERAL ? "" : centre == LineEnd.MAGNETIC ? "x-even " : "x-odd ";
        return new SlotFamily(inX + inY, basis, sides(centre), largestWavenumber);
    }

    private List<Side> sides(LineEnd centre) {
        double a = section.width();
        double half = section.thickness() / 2;
        double gapHeight = edge() == Edge.CORNER ? section.slot() : section.height();
        return switch (type()) {
            case INSULATED -> List.of(outerSide());
            case UNILATERAL ->
                List.of(
                        outerSide(),
                        new Side(
                                TransverseLine.of(LineEnd.METAL, TransverseSegment.air(a / 2)),
                                section.height(),
                                a,
                                -1));
            case BILATERAL ->
                List.of(outerSide(), new Side(TransverseLine.of(centre, substrate(half)), gapHeight, a / 2, -1));
            case DOUBLE_RIDGED ->
                List.of(
                        outerSide(),
                        new Side(TransverseLine.of(centre, TransverseSegment.air(half)), gapHeight, a / 2, -1));
        };
    }

    /** From the wall x = 0 to the nearest fins. */
    private Side outerSide() {
        double inner = type() == FinType.UNILATERAL ? section.thickness() : section.thickness() / 2;
        TransverseLine line = TransverseLine.of(
                LineEnd.METAL,
                TransverseSegment.air(section.width() / 2 - inner),
                substrate(hasTwoSlots() ? 0 : inner));
        return new Side(line, section.height(), 0, 1);
    }

    private TransverseLine wallToWall() {
        double s = section.thickness();
        double before = section.width() / 2 - (type() == FinType.UNILATERAL ? s : s / 2);
        return TransverseLine.of(
                LineEnd.METAL,
                TransverseSegment.air(before),
                substrate(s),
                TransverseSegment.air(section.width() - before - s));
    }

    private TransverseSegment substrate(double thickness) {
        return TransverseSegment.substrate(thickness, section.substrate().permittivity());
    }

    /** With no thickness every type is the same pair of bare fins. */
    private FinType type() {
        return section.thickness() == 0 ? FinType.INSULATED : section.type();
    }

    private boolean hasTwoSlots() {
        return type() == FinType.BILATERAL || type() == FinType.DOUBLE_RIDGED;
    }

    private Edge edge() {
        if (FineDetail.hasNoFins(section)) {
            return Edge.NONE;
        }
        return type() == FinType.DOUBLE_RIDGED ? Edge.CORNER : Edge.KNIFE;
    }
}
