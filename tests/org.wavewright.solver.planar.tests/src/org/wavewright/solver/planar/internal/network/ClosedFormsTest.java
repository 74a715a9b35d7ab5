package org.wavewright.solver.planar.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ClosedFormsTest {
    private static final double TOLERANCE = 0.01;

    private static void check(ClosedForms.Case known) {
        assertEquals(known.expected(), known.computed(), known.share() * known.expected(), known.name());
    }

    @Test
    void aStriplineHasCohnsImpedanceAndItsLength() {
        ClosedForms.stripline(false, TOLERANCE).forEach(ClosedFormsTest::check);
        ClosedForms.stripline(true, TOLERANCE).forEach(ClosedFormsTest::check);
    }

    @Test
    void coupledStriplinesHaveCohnsImpedances() {
        ClosedForms.coupledStriplines(false, TOLERANCE).forEach(ClosedFormsTest::check);
        ClosedForms.coupledStriplines(true, TOLERANCE).forEach(ClosedFormsTest::check);
    }

    @Test
    void stripsOnTwoLevelsCouple() {
        check(ClosedForms.broadside(TOLERANCE));
    }

    @Test
    void aViaHasTheInductanceOfACoaxialLine() {
        check(ClosedForms.post(2e-4));
    }

    @Test
    void anOpenEndLengthensAMicrostrip() {
        ClosedForms.openEnd(5e-3).forEach(ClosedFormsTest::check);
    }

    @Test
    void aMicrostripLosesMoreOnItsUnderside() {
        check(ClosedForms.microstripLoss(1, 0.2));
        check(ClosedForms.microstripLoss(10, 0.2));
    }

    @Test
    void aStriplineLosesWhatItShould() {
        check(ClosedForms.dielectricLoss(5e-3));
        check(ClosedForms.conductorLoss(5e-3));
    }
}
